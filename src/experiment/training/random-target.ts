import type { Env } from '../../core/env.ts';
import { InputError } from '../../core/errors.ts';
import type { Random } from '../../core/random.ts';
import type { Target } from '../../core/target.ts';
import type { Problem } from '../problem.ts';

const HIGHEST_LEVEL = 3;
const POINTS_IN_TIME = 40;
const MOST_STRETCHES = 6;
const JAGGED_SHARE = 0.25;

/** One to six rising, falling or (now and then) level stretches of random lengths. */
function randomCurve(length: number, random: Random): number[] {
  const times = [
    0,
    ...Array.from({ length: random.int(MOST_STRETCHES) }, () => random.next()).sort((a, b) => a - b),
    1,
  ];
  const levels: number[] = [];
  for (const corner of times.keys())
    levels.push(corner > 1 && random.next() < 0.1 ? levels[corner - 1] : HIGHEST_LEVEL * random.next());
  return Array.from({ length }, (_, point) => {
    const time = point / (length - 1);
    const end = Math.max(
      1,
      times.findIndex((corner) => corner >= time),
    );
    return (
      levels[end - 1] +
      ((levels[end] - levels[end - 1]) * (time - times[end - 1])) / (times[end] - times[end - 1])
    );
  });
}

/** A target from the family that policies train on, with its environment. Targets over places vary in length, and some are jagged. */
export function randomTask<Content>(
  { game, gameOptions }: Pick<Problem<Content>, 'game' | 'gameOptions'>,
  random: Random,
): { target: Target; env: Env<Content> } {
  const usual = game.targetLength?.(gameOptions);
  const taskOf = (length: number): { target: Target; env: Env<Content> } => {
    const jagged = usual !== undefined && random.next() < JAGGED_SHARE;
    const values = jagged
      ? Array.from({ length }, () => random.int(4 * HIGHEST_LEVEL + 1) / 4)
      : randomCurve(length, random);
    const drawn: Target = { name: 'random', kind: 'levels', values };
    const target = game.prepareTarget?.(drawn, gameOptions) ?? drawn;
    return { target, env: game.createEnv(gameOptions, target) };
  };
  if (usual === undefined) return taskOf(POINTS_IN_TIME);
  try {
    return taskOf(Math.max(2, Math.round(usual * (0.5 + 1.5 * random.next()))));
  } catch (error) {
    // The longer ones may not fit the game's grid.
    if (error instanceof InputError) return taskOf(usual);
    throw error;
  }
}
