import type { Key } from './events.ts';

/** What a player does for one step. Numbers are held to -1..1; right and clockwise are positive. */
export interface Controls {
  readonly forward: number;
  readonly sideways: number;
  readonly turn: number;
  readonly sprint: boolean;
  /** Touches the objective, if it is within reach. */
  readonly use: boolean;
}

export const IDLE: Controls = { forward: 0, sideways: 0, turn: 0, sprint: false, use: false };

/** What is not a number counts as no push. */
export function withinRange(push: number): number {
  return Math.max(-1, Math.min(1, push)) || 0;
}

/** A control pushed further than this counts as a key held down. */
const HELD = 0.2;

export function keysPressed(before: Controls, now: Controls): Key[] {
  const keys: Key[] = [];
  if (now.forward > HELD && before.forward <= HELD) keys.push('forward');
  if (now.forward < -HELD && before.forward >= -HELD) keys.push('back');
  if (now.sideways > HELD && before.sideways <= HELD) keys.push('right');
  if (now.sideways < -HELD && before.sideways >= -HELD) keys.push('left');
  if (now.turn > HELD && before.turn <= HELD) keys.push('turnRight');
  if (now.turn < -HELD && before.turn >= -HELD) keys.push('turnLeft');
  if (now.sprint && !before.sprint) keys.push('sprint');
  if (now.use && !before.use) keys.push('use');
  return keys;
}
