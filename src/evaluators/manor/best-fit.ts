import { tensionAfter } from '../../envs/manor/tension.ts';

interface Step {
  readonly tension: number;
  readonly error: number;
  readonly before?: Step;
}

/** The tension curve nearest to a frame that a manor beginning with `kept` can have, by dynamic programming. */
export function bestFit(
  frame: readonly number[],
  relief: number,
  kept: readonly number[] = [],
): { reward: number; trace: number[] } {
  const missed = kept.reduce((sum, tension, room) => sum + Math.abs(tension - frame[room]), 0);
  let steps: Step[] = [{ tension: kept.at(-1) ?? 0, error: missed }];
  for (const wanted of frame.slice(kept.length)) {
    const byTension = new Map<number, Step>();
    for (const before of steps) {
      for (let furniture = 0; furniture < 4; furniture++) {
        const tension = tensionAfter(before.tension, furniture >= 2, furniture % 2 === 1, relief);
        const error = before.error + Math.abs(tension - wanted);
        if (error < (byTension.get(tension)?.error ?? Infinity))
          byTension.set(tension, { tension, error, before });
      }
    }
    steps = [...byTension.values()];
  }
  const best = steps.reduce((first, second) => (second.error < first.error ? second : first));
  const trace: number[] = [];
  for (let step = best; step.before; step = step.before) trace.push(step.tension);
  return { reward: 0 - best.error / frame.length, trace: [...kept, ...trace.reverse()] };
}
