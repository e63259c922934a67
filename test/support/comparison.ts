const cell = (designer, target, cluster, seed) => ({ designer, target, cluster, seed });

/** A comparison with made-up results. `result` gives a run's reward or its fields, or undefined if it is missing. */
export function madeUpComparison(grid, result) {
  const {
    designers = ['a', 'b'],
    targets = ['max'],
    clusters = ['all'],
    runs = 3,
    model = null,
    judges = [],
  } = grid;
  const seeds = Array.from({ length: runs }, (_, index) => index + 1);
  const keys = designers.flatMap((designer) =>
    targets.flatMap((target) =>
      clusters.flatMap((cluster) =>
        (designer === 'exhaustive' ? [1] : seeds).map((seed) => cell(designer, target, cluster, seed)),
      ),
    ),
  );
  return {
    settings: {
      game: 'racetrack',
      gameOptions: { pieces: 7 },
      feeling: 'arousal',
      kind: 'changes',
      axis: 'time',
      designers: designers.map((label) => ({
        label,
        name: label,
        options: {},
        yardstick: label === 'exhaustive',
      })),
      targets: targets.map((name) => ({ name, kind: 'changes', values: [1, 1] })),
      clusters: clusters.map((cluster) => ({ cluster, model: model && { ...model, cluster } })),
      seeds,
      budget: 100,
      plays: 1,
      playSeed: 0,
      supportPenalty: 0,
      judges,
    },
    runs: keys.flatMap((key) => {
      const given = result(key);
      if (given === undefined) return [];
      const fields = typeof given === 'number' ? { reward: given } : given;
      const record = {
        content: {},
        measures: { simpleTiles: 10 + key.seed, eventTiles: 2 },
        trace: [0.2, 0.9],
        target: [1, 1],
        accuracy: 1 + fields.reward,
        evaluations: 100,
        infeasible: 0,
        seconds: 1,
        improvements: [{ evaluation: 1, reward: fields.reward, accuracy: null }],
        unoptimised: { designs: 100, reward: -0.8, accuracy: 0.25 },
        bestPossible: null,
        designerSummary: {},
        fresh: null,
        judges: [],
        band: null,
        support: null,
        reach: null,
      };
      return { key, record: { ...record, ...fields } };
    }),
    failures: [],
    notices: [],
  };
}

/** A judge's verdict from its accuracies for the winner and for random designs. Rewards lie 1 below these. */
export function madeUpJudgement(name, accuracy, unoptimised) {
  return {
    model: {
      name,
      corpus: 'made-up',
      corpusHash: 'c0ffee',
      cluster: 'all',
      modelLabelled: true,
      details: {},
    },
    reward: accuracy - 1,
    accuracy,
    trace: [0.4, 0.6],
    unoptimised:
      unoptimised === null ? null : { designs: 100, reward: unoptimised - 1, accuracy: unoptimised },
  };
}
