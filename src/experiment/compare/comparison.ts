import type { ModelInfo } from '../../core/affect-model.ts';
import type { OptionValues } from '../../core/options.ts';
import type { Target } from '../../core/target.ts';
import type { DesignRecord, Provenance, TraceDescription } from '../design-record.ts';

export interface ComparedDesigner {
  /** Its name in tables. It differs from `name` where one designer takes part with several settings. */
  readonly label: string;
  readonly name: string;
  readonly options: OptionValues;
  /**
   * An exhaustive search is a yardstick and no rival: it runs once for each target and cluster, with the
   * budget that it needs, and stays out of the statistics across cells.
   */
  readonly yardstick: boolean;
}

/** Everything that fixes a comparison's results, with all defaults filled in. */
export interface ComparisonSettings extends TraceDescription, Provenance {
  readonly game: string;
  /** Those that all clusters share. */
  readonly gameOptions: OptionValues;
  readonly designers: readonly ComparedDesigner[];
  /** Their names are unique. */
  readonly targets: readonly Target[];
  readonly clusters: readonly {
    readonly cluster: string;
    readonly model: ModelInfo | null;
    /** The game's options for this cluster, such as its driver. */
    readonly gameOptions: OptionValues;
  }[];
  readonly seeds: readonly number[];
  readonly budget: number;
  readonly plays: number;
  readonly playSeed: number;
  readonly supportPenalty: number;
  /** With any, each seed is also another split of the players, and `model` is that of the first seed. */
  readonly judges: readonly string[];
}

/** Which run of a comparison this is. `designer` is a label, and `target` a name. */
export interface RunKey {
  readonly designer: string;
  readonly target: string;
  readonly cluster: string;
  readonly seed: number;
}

export type RunRecord = Omit<DesignRecord, 'settings' | 'notices' | keyof TraceDescription>;

export interface FinishedRun {
  readonly key: RunKey;
  readonly record: RunRecord;
}

export interface FailedRun {
  readonly key: RunKey;
  readonly message: string;
}

/** A comparison's results, in the order of its grid: designers, then targets, then clusters, then seeds. */
export interface Comparison {
  readonly settings: ComparisonSettings;
  /** Fewer than the grid has, if some failed or it was stopped. */
  readonly runs: readonly FinishedRun[];
  readonly failures: readonly FailedRun[];
  readonly notices: readonly string[];
}

export function plannedRuns({ designers, targets, clusters, seeds }: ComparisonSettings): number {
  const inTask = designers.reduce((sum, { yardstick }) => sum + (yardstick ? 1 : seeds.length), 0);
  return targets.length * clusters.length * inTask;
}
