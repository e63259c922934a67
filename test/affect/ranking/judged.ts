import { Random } from '../../../src/core/random.ts';

/** Random items, and preferences that follow `utility`; a constant one leaves them to a coin. */
export function judged(utility, { count = 40, width = 6, pairs = 300, seed = 1 } = {}) {
  const random = new Random(seed, 'judged');
  const names = Array.from({ length: width }, (_, column) => `f${column}`);
  const ids = Array.from({ length: count }, (_, item) => `item${item}`);
  const items = new Map(ids.map((id) => [id, names.map(() => random.next())]));
  const worth = (id) => utility(items.get(id), ids.indexOf(id));
  return {
    names,
    items,
    pairs: Array.from({ length: pairs }, () => {
      const [first, second] = random.shuffled(ids);
      return worth(first) >= worth(second)
        ? { preferred: first, other: second }
        : { preferred: second, other: first };
    }),
  };
}
