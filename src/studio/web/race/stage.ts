import type { Stagecraft } from '../stage.ts';

export const { createStage, exportGltf } = {} as Stagecraft;
