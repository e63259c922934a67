import { grouped } from '../../core/grouped.ts';
import { Random } from '../../core/random.ts';
import type { Member } from './ensemble-model.ts';
import { logisticRegression } from './logistic-regression.ts';
import { scaledRows, type Training } from './training.ts';

/** A spread below this share of a feature's range is rounding. */
const LEAST_SPREAD = 1e-9;

/** One input of a member: a feature's later value plus `sign` times its earlier, centred and rescaled. */
interface Term {
  readonly earlier: number;
  readonly later: number;
  readonly sign: 1 | -1;
  readonly mean: number;
  readonly factor: number;
}

interface MemberSettings {
  readonly members: number;
  readonly penalty: number;
  readonly columns: readonly number[];
}

/** Each feature's level and its change, standardised so that one penalty treats all alike. */
function termsOf(rows: readonly Float64Array[], columns: readonly number[]): Term[] {
  return columns.flatMap((earlier) =>
    ([1, -1] as const).flatMap((sign) => {
      const later = earlier + rows[0].length / 2;
      const values = rows.map((row) => row[later] + sign * row[earlier]);
      const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
      const spread = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / values.length);
      return spread < LEAST_SPREAD ? [] : [{ earlier, later, sign, mean, factor: 1 / spread }];
    }),
  );
}

/** The same function as `fitted`, of the scaled pair in place of the terms. */
function onPair(fitted: Member, terms: readonly Term[], width: number): Member {
  const weights = new Array<number>(width).fill(0);
  let { intercept } = fitted;
  terms.forEach(({ earlier, later, sign, mean, factor }, index) => {
    const weight = fitted.weights[index] * factor;
    weights[later] += weight;
    weights[earlier] += sign * weight;
    intercept -= weight * mean;
  });
  return { weights, intercept };
}

function pairsByPlayer({ pairs }: Training): number[][] {
  return [...grouped([...pairs.keys()], (index) => pairs[index].player).values()];
}

/** Logistic models, each fitted to its own draw of the players, with replacement. */
export function fitMembers(training: Training, settings: MemberSettings, seed: number): Member[] {
  const rows = scaledRows(training);
  const terms = termsOf(rows, settings.columns);
  const inputs = rows.map((row) =>
    Float64Array.from(
      terms,
      ({ earlier, later, sign, mean, factor }) => (row[later] + sign * row[earlier] - mean) * factor,
    ),
  );
  const players = pairsByPlayer(training);
  return Array.from({ length: settings.members }, (_, member) => {
    const random = new Random(seed, 'member', member);
    const drawn = players.flatMap(() => random.pick(players));
    const fitted = logisticRegression(
      drawn.map((pair) => inputs[pair]),
      drawn.map((pair) => training.pairs[pair].rose),
      // So that more features do not buy a member more freedom.
      settings.penalty * terms.length,
    );
    return onPair(fitted, terms, rows[0].length);
  });
}
