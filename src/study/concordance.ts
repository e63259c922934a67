/** Which earlier windows each window is compared with: all, the one before, or the last two. */
export const SCOPES = { all: Infinity, adjacent: 1, lastTwo: 2 } as const;
export type Scope = keyof typeof SCOPES;

export interface Series {
  /** One for each window; undefined where it is missing. */
  readonly values: readonly (number | undefined)[];
  /** A smaller difference is too close to call. */
  readonly threshold: number;
}

export interface Concordance {
  readonly concordant: number;
  readonly discordant: number;
}

function move({ values, threshold }: Series, earlier: number, later: number): number {
  const change = (values[later] ?? Number.NaN) - (values[earlier] ?? Number.NaN);
  return Math.abs(change) >= threshold - 1e-12 ? Math.sign(change) : 0;
}

/** Counts the pairs of windows over which two series move the same way, and opposite ways. */
export function concordanceOf(first: Series, second: Series, scope: Scope): Concordance {
  let [concordant, discordant] = [0, 0];
  for (let later = 1; later < first.values.length; later++) {
    for (let earlier = Math.max(0, later - SCOPES[scope]); earlier < later; earlier++) {
      const sign = move(first, earlier, later) * move(second, earlier, later);
      if (sign > 0) concordant++;
      else if (sign < 0) discordant++;
    }
  }
  return { concordant, discordant };
}

/** The two-sided chance of a split this uneven, if each pair were an independent toss of a fair coin. */
export function binomialP({ concordant, discordant }: Concordance): number {
  const pairs = concordant + discordant;
  let logChance = -pairs * Math.LN2;
  let tail = Math.exp(logChance);
  for (let count = 1; count <= Math.min(concordant, discordant); count++) {
    logChance += Math.log((pairs - count + 1) / count);
    tail += Math.exp(logChance);
  }
  return Math.min(1, 2 * tail);
}
