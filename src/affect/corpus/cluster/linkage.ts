export const LINKAGES = ['ward', 'average', 'complete', 'single'] as const;
export type Linkage = (typeof LINKAGES)[number];

/** Two groups, each named by one of its members, and how far apart they were when they joined. */
interface Merge {
  readonly kept: number;
  readonly joined: number;
  readonly height: number;
}

/** The distance from a third group to the union of groups a and b (Lance and Williams, 1967). */
type Update = (toA: number, toB: number, between: number, a: number, b: number, third: number) => number;

const UPDATES: Record<Linkage, Update> = {
  ward: (toA, toB, between, a, b, third) =>
    Math.sqrt(((a + third) * toA ** 2 + (b + third) * toB ** 2 - third * between ** 2) / (a + b + third)),
  average: (toA, toB, _between, a, b) => (a * toA + b * toB) / (a + b),
  complete: (toA, toB) => Math.max(toA, toB),
  single: (toA, toB) => Math.min(toA, toB),
};

/**
 * Every merge, lowest first, from a square matrix of finite distances.
 * Following chains of nearest neighbours takes quadratic time, where ml-hclust takes cubic.
 */
export function mergesOf(matrix: readonly ArrayLike<number>[], linkage: Linkage): Merge[] {
  const distances = matrix.map((row) => Float64Array.from(row));
  const sizes = distances.map(() => 1);
  const merges: Merge[] = [];
  const chain: number[] = [];
  while (merges.length < sizes.length - 1) {
    if (chain.length === 0) chain.push(sizes.findIndex((size) => size > 0));
    const tip = chain[chain.length - 1];
    const previous = chain.at(-2);
    const row = distances[tip];
    // A tie goes to the previous link, or the chain could run in a circle.
    let nearest = previous ?? sizes.findIndex((size, group) => size > 0 && group !== tip);
    for (let group = 0; group < sizes.length; group++)
      if (sizes[group] > 0 && group !== tip && row[group] < row[nearest]) nearest = group;
    if (nearest !== previous) {
      chain.push(nearest);
      continue;
    }
    chain.length -= 2;
    const [joined, kept] = [Math.min(tip, nearest), Math.max(tip, nearest)];
    const height = row[nearest];
    sizes.forEach((size, group) => {
      if (size === 0 || group === kept || group === joined) return;
      const [toKept, toJoined] = [distances[kept][group], distances[joined][group]];
      const distance = UPDATES[linkage](toKept, toJoined, height, sizes[kept], sizes[joined], size);
      distances[kept][group] = distance;
      distances[group][kept] = distance;
    });
    sizes[kept] += sizes[joined];
    sizes[joined] = 0;
    merges.push({ kept, joined, height });
  }
  return merges.sort((first, second) => first.height - second.height);
}

/** The members of `count` groups: the largest first, and of equal ones, that with the earliest member. */
export function cutTree(merges: readonly Merge[], count: number): number[][] {
  const groupOf = Array.from({ length: merges.length + 1 }, (_, member) => member);
  for (const { kept, joined } of merges.slice(0, groupOf.length - count)) {
    const [from, to] = [groupOf[joined], groupOf[kept]];
    groupOf.forEach((group, member) => {
      if (group === from) groupOf[member] = to;
    });
  }
  return [...new Set(groupOf)]
    .map((group) => [...groupOf.keys()].filter((member) => groupOf[member] === group))
    .sort((first, second) => second.length - first.length);
}
