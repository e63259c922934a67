// `edrl/play`: the part of the library that runs in a browser.
export { type Level, liveGame } from './level.ts';
export type { Input, LiveGame } from './live-game.ts';
