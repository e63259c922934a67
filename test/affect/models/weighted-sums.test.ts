import { expect, it } from 'vitest';
import { weightedSums } from '../../../src/affect/models/weighted-sums.ts';
import { Random } from '../../../src/core/random.ts';

it.each([0, 1, 4, 7])('%i weighted sums have the bits of sums taken one by one', (count) => {
  const random = new Random(count);
  const draw = (length) => Array.from({ length }, () => random.normal());
  const [weights, biases, input] = [draw(5 * count), draw(count), draw(5)];
  expect([...weightedSums(weights, biases)(Float64Array.from(input))]).toEqual(
    biases.map((bias, row) =>
      input.reduce((sum, value, column) => sum + weights[5 * row + column] * value, bias),
    ),
  );
});
