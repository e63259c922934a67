import { expect, it } from 'vitest';
import { checkEnv } from '../../src/core/check-env.ts';
import { DigitsEnv } from '../support/digits.ts';

const { step } = DigitsEnv.prototype;
let unseeded = 0;

it('passes an environment that keeps the contract', () => {
  expect(checkEnv(new DigitsEnv())).toEqual([]);
});

it.each([
  ['spaces', { actionSpace: { n: 0 } }],
  ['observation', { observationSpace: { size: 1, low: 0, high: 0.5 } }],
  ['observation', { observationSpace: { size: 2, low: 0, high: 1 } }],
  ['mask', { actionMask: () => [true, true] }],
  [
    'no-legal-action',
    {
      actionMask() {
        return Array(4).fill(this.digits.length < 3);
      },
    },
  ],
  [
    'step',
    {
      step(action) {
        return { ...step.call(this, action), reward: Number.NaN };
      },
    },
  ],
  [
    'length',
    {
      step: () => ({
        observation: [0],
        reward: 0,
        terminated: false,
        truncated: false,
        info: { status: 'building' },
      }),
    },
  ],
  [
    'seed',
    {
      step() {
        return step.call(this, unseeded++ % 3);
      },
    },
  ],
  ['restore', { restore() {} }],
  [
    'restore',
    {
      snapshot() {
        return this.digits;
      },
    },
  ],
  [
    'restore',
    {
      restore(snapshot) {
        this.digits = snapshot;
      },
    },
  ],
  [
    'content',
    {
      content() {
        return this.digits;
      },
    },
  ],
  [
    'throws',
    {
      cell() {
        throw new Error('no cell');
      },
    },
  ],
])('names a breach of the rule %s', (rule, fault) => {
  expect(checkEnv(Object.assign(new DigitsEnv(), fault)).map((breach) => breach.rule)).toEqual([rule]);
});
