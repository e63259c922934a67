import type {
  Comparison,
  ComparisonSettings,
  FailedRun,
  FinishedRun,
  RunKey,
  RunRecord,
} from '../compare/comparison.ts';

/** A line of the journal: how a run ended, and the comparison's budget at the time. */
export type RunEntry = (FinishedRun | FailedRun) & { readonly budget: number };

export const runId = ({ designer, target, cluster, seed }: RunKey): string =>
  JSON.stringify([designer, target, cluster, seed]);

/** The latest outcome of each run that counts under these settings. */
export class RunTable {
  readonly #settings: ComparisonSettings;
  readonly #outcomes = new Map<string, FinishedRun | FailedRun>();

  constructor(settings: ComparisonSettings) {
    this.#settings = settings;
  }

  add({ budget, ...run }: RunEntry): void {
    const designer = this.#settings.designers.find(({ label }) => label === run.key.designer);
    if (budget !== this.#settings.budget && !designer?.yardstick) return;
    if ('record' in run || !this.finished(run.key)) this.#outcomes.set(runId(run.key), run);
  }

  finished(key: RunKey): RunRecord | undefined {
    const run = this.#outcomes.get(runId(key));
    return run && 'record' in run ? run.record : undefined;
  }

  inGridOrder(): Pick<Comparison, 'runs' | 'failures'> {
    const { designers, targets, clusters, seeds } = this.#settings;
    const outcomes = designers.flatMap(({ label: designer, yardstick }) =>
      targets.flatMap(({ name: target }) =>
        clusters.flatMap(({ cluster }) => {
          const cell = seeds.flatMap(
            (seed) => this.#outcomes.get(runId({ designer, target, cluster, seed })) ?? [],
          );
          return yardstick ? cell.slice(0, 1) : cell;
        }),
      ),
    );
    return {
      runs: outcomes.filter((run) => 'record' in run),
      failures: outcomes.filter((run) => 'message' in run),
    };
  }
}
