import { Random } from '../../../src/core/random.ts';

/** A corpus with one player for each `[earlier, later, rose]`. */
export function corpusOfPairs(pairs) {
  return {
    name: 'pairs',
    hash: 'hash',
    modelLabelled: true,
    features: pairs[0][0].map((_, index) => `f${index}`),
    sessions: pairs.map(([earlier, later, rose], index) => ({
      player: `p${index}`,
      cluster: String(index % 2),
      windows: [earlier, later],
      labels: rose ? [0, 1] : [1, 0],
    })),
  };
}

/** The label rises with the first feature; the second is noise and the third is constant. */
export function learnableCorpus(count = 200) {
  const random = new Random(1);
  const window = () => [random.next() * 10, random.next(), 7];
  return corpusOfPairs(
    Array.from({ length: count }, () => {
      const [earlier, later] = [window(), window()];
      return [earlier, later, later[0] > earlier[0]];
    }),
  );
}
