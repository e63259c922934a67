import { defineGame } from '../../src/core/define-game.ts';
import { stepResult } from '../../src/core/env.ts';

/** Writes `length` digits from 0 to 3: the smallest environment with a known best design. */
export class DigitsEnv {
  actionSpace = { n: 4 };
  observationSpace = { size: 1, low: 0, high: 1 };
  digits = [];

  constructor(length = 8) {
    this.maxSteps = length;
  }

  reset() {
    this.digits = [];
    return { observation: [0], info: { status: 'building' } };
  }

  step(action) {
    this.digits.push(action);
    const done = this.digits.length / this.maxSteps;
    return stepResult([done], { status: done === 1 ? 'complete' : 'building' });
  }

  actionMask() {
    return [true, true, true, true];
  }

  snapshot() {
    return [...this.digits];
  }

  restore(snapshot) {
    this.digits = [...snapshot];
  }

  cell() {
    return `${this.digits.length} ${this.digits.at(-1)}`;
  }

  content() {
    return { digits: [...this.digits] };
  }
}

/** Its trace is its digits, so the target itself is the optimum, with reward 0. */
export const digitsGame = defineGame({
  name: 'digits',
  description: 'Digits that are their own trace.',
  feeling: 'tension',
  options: {},
  defaultTarget: 'max',
  createEnv: (_options, target) => new DigitsEnv(target.values.length),
  createEvaluator: (_options, { target }) => ({
    gives: 'levels',
    axis: 'places',
    evaluate: (contents) =>
      contents.map(({ digits }) => ({
        feasible: true,
        trace: target.values.map((_, at) => digits[at] ?? 0),
      })),
  }),
  parseContent: (json) => json,
  measure: ({ digits }) => ({
    zeros: digits.filter((digit) => digit === 0).length,
    threes: digits.filter((digit) => digit === 3).length,
  }),
  draw: () => [],
});
