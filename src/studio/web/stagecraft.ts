import type { Level } from '../../play/index.ts';
import type { Stage, StageSetting } from './stage.ts';

/** What each game's `stage.ts` exports. */
interface Stagecraft {
  createStage(setting: StageSetting): Promise<Stage>;
  /** The level as binary glTF. It needs no WebGL. */
  exportGltf(level: Level): Promise<ArrayBuffer>;
}

export function stagecraftOf({ game }: Level): Promise<Stagecraft> {
  return game === 'racetrack' ? import('./race/stage.ts') : import('./manor/stage.ts');
}
