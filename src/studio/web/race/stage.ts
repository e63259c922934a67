import type { Level } from '../../../play/index.ts';
import type { Race, Racetrack } from '../../../play/scenery.ts';
import type { Stage, StageSetting } from '../stage.ts';
import { EngineSound } from './engine-sound.ts';
import { flatView } from './flat-view.ts';
import { addHud } from './hud.ts';
import { Poses } from './poses.ts';
import './race.css';

export async function createStage({ game, box, flat, sound }: StageSetting): Promise<Stage> {
  const race = game.simulation as Race;
  const root = Object.assign(document.createElement('div'), { className: 'race-stage' });
  const canvas = Object.assign(document.createElement('canvas'), { className: 'race-view' });
  const view = flat
    ? flatView(race.course, canvas)
    : (await import('./chase-view.ts')).chaseView(race, canvas);
  root.append(canvas);
  const drawHud = addHud(race, root);
  box.prepend(root);
  const poses = new Poses(race);
  const engine = sound === 'none' ? undefined : new EngineSound();
  return {
    help: '↑ or W to accelerate, ↓ or S to brake and reverse, ← → or A D to steer.',
    inputFor(keys) {
      const held = (arrow: string, letter: string): number => Number(keys.has(arrow) || keys.has(letter));
      return [
        held('ArrowUp', 'KeyW') - held('ArrowDown', 'KeyS'),
        held('ArrowRight', 'KeyD') - held('ArrowLeft', 'KeyA'),
      ];
    },
    stepped: () => poses.stepped(),
    draw(between) {
      const now = poses.at(between);
      view.draw(now, race.time + (between - 1) * race.stepSeconds);
      drawHud(now);
      engine?.follow(race);
    },
    setPaused: (paused) => engine?.setPaused(paused),
    dispose() {
      engine?.dispose();
      view.dispose();
      root.remove();
    },
  };
}

export async function exportGltf(level: Level): Promise<ArrayBuffer> {
  return (await import('./gltf.ts')).trackGltf(level.content as Racetrack);
}
