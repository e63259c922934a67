// `edrl/play`: the part of the library that runs in a browser.
export * from './editing.ts';
export { type Level, liveGame } from './level.ts';
export type { Input, LiveGame } from './live-game.ts';
export * from './manor-scenery.ts';
export * from './race-scenery.ts';
