import type { Playthrough } from '../../../play/index.ts';
import type { Stage, StageSetting } from '../stage.ts';
import { HELP, inputFor } from './controls.ts';
import { flatView } from './flat-view.ts';
import { addHud } from './hud.ts';
import { Motion } from './motion.ts';

export async function createStage({ game, box }: StageSetting): Promise<Stage> {
  const play = game.simulation as Playthrough;
  const view = flatView(play);
  const root = document.createElement('div');
  root.className = 'manor-stage';
  root.append(view.canvas);
  box.prepend(root);
  const drawHud = addHud(root, play);
  const motion = new Motion(play);
  return {
    help: HELP,
    inputFor: (keys) => inputFor(keys),
    stepped: () => motion.stepped(),
    draw(between) {
      view.draw(motion.at(between), box.clientWidth, box.clientHeight);
      drawHud();
    },
    setPaused() {},
    dispose: () => root.remove(),
  };
}

export const { exportGltf } = {} as import('../stage.ts').Stagecraft;
