import type { Level } from '../../../play/index.ts';
import type { Manor, Playthrough } from '../../../play/scenery.ts';
import type { Stage, StageSetting } from '../stage.ts';
import { HELP, inputFor, MouseLook } from './controls.ts';
import { flatView } from './flat-view.ts';
import { addHud } from './hud.ts';
import { Motion } from './motion.ts';
import { RoomSounds } from './room-sounds.ts';

/** After this, play may begin, and the first sound joins when it has loaded. */
const SOUND_WAIT_MS = 1500;

export async function createStage({ game, box, flat, sound, seed }: StageSetting): Promise<Stage> {
  const play = game.simulation as Playthrough;
  const view = flat ? flatView(play) : (await import('./first-person.ts')).firstPersonView(play);
  const sounds = sound === 'none' ? undefined : new RoomSounds(play, sound, seed);
  await Promise.race([sounds?.ready, new Promise((resolve) => setTimeout(resolve, SOUND_WAIT_MS))]);
  const root = document.createElement('div');
  root.className = 'manor-stage';
  root.append(view.canvas);
  box.prepend(root);
  const drawHud = addHud(root, play);
  const motion = new Motion(play);
  const mouse = flat ? undefined : new MouseLook(view.canvas);
  return {
    help: flat ? HELP : `${HELP} Click to turn with the mouse.`,
    inputFor: (keys) => inputFor(keys, mouse?.take(game.stepsPerSecond)),
    stepped() {
      motion.stepped();
      sounds?.mix();
      if (game.over) mouse?.release();
    },
    draw(between) {
      view.draw(motion.at(between), box.clientWidth, box.clientHeight);
      drawHud(sounds?.fault);
    },
    setPaused(paused) {
      sounds?.setPaused(paused);
      if (paused) mouse?.release();
    },
    dispose() {
      mouse?.release();
      sounds?.dispose();
      view.dispose();
      root.remove();
    },
  };
}

export async function exportGltf({ content }: Level): Promise<ArrayBuffer> {
  return (await import('./gltf.ts')).manorAsGltf(content as Manor);
}
