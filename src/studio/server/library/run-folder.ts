import { statSync } from 'node:fs';
import { InputError, quote } from '../../../core/errors.ts';
import type { OptionValues } from '../../../core/options.ts';
import { plannedRuns } from '../../../experiment/compare/comparison.ts';
import { bestRun, scoresOf, tasksOf } from '../../../experiment/compare/summary-grid.ts';
import { meanOrNull } from '../../../experiment/statistics/interval.ts';
import { readComparison } from '../../../experiment/store/comparison-store.ts';
import { readDesign } from '../../../experiment/store/design-store.ts';
import { DESIGN_SETTINGS } from '../../../experiment/store/schemas.ts';
import {
  type RunKind,
  readStored,
  SETTINGS_FILE,
  storedKind,
} from '../../../experiment/store/stored-file.ts';
import type { Workspace } from '../workspace.ts';

/** A run's winner, or the best design of one cell of a comparison. */
export interface StoredDesign {
  readonly designer: string;
  readonly target: string;
  readonly cluster?: string;
  readonly reward: number;
  readonly content: unknown;
  readonly gameOptions: OptionValues;
}

export interface RunSummary {
  readonly kind?: RunKind;
  readonly state: 'finished' | 'unfinished' | 'damaged';
  readonly game?: string;
  readonly designers?: readonly string[];
  readonly targets?: readonly string[];
  /** Of a comparison, the mean over its finished runs. */
  readonly reward?: number | null;
  readonly note?: string;
}

export interface RunFolder extends RunSummary {
  readonly designs: readonly StoredDesign[];
}

/** A run's file, if it is there. The file may itself be a link, so checking its folder is not enough. */
export function runFile(workspace: Workspace, name: string, file: string): string | undefined {
  const path = workspace.path('runs', name, file);
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile())
    throw new InputError(`${quote(file)} in runs/${name} is not a plain file. Restore it.`);
  return stats && path;
}

async function designIn(folder: string): Promise<RunFolder> {
  const { settings, reward, content } = await readDesign(folder);
  const { game, designer, target, gameOptions } = settings;
  const designs = [{ designer, target: target.name, reward, content, gameOptions }];
  return {
    kind: 'design',
    state: 'finished',
    game,
    designers: [designer],
    targets: [target.name],
    reward,
    designs,
  };
}

async function comparisonIn(folder: string): Promise<RunFolder> {
  const comparison = await readComparison(folder);
  const { settings, runs } = comparison;
  const { game, designers, targets, clusters } = settings;
  const planned = plannedRuns(settings);
  return {
    kind: 'comparison',
    state: runs.length < planned ? 'unfinished' : 'finished',
    game,
    designers: designers.map(({ label }) => label),
    targets: targets.map(({ name }) => name),
    reward: meanOrNull(scoresOf(runs, 'reward')),
    note: `${runs.length} of ${planned} runs are done.`,
    designs: tasksOf(comparison).flatMap(({ target, cluster, entries }) =>
      entries.flatMap(({ designer, runs }) => {
        const best = bestRun(runs)?.record;
        const gameOptions = clusters.find((other) => other.cluster === cluster)?.gameOptions ?? {};
        return best
          ? {
              designer: designer.label,
              target,
              cluster,
              reward: best.reward,
              content: best.content,
              gameOptions,
            }
          : [];
      }),
    ),
  };
}

/** What a folder in runs/ holds so far. It takes no lock, and changes nothing. */
export async function readRunFolder(workspace: Workspace, name: string): Promise<RunFolder> {
  const folder = workspace.path('runs', name);
  const [settings, result] = [SETTINGS_FILE, 'result.json', 'runs.jsonl'].map((file) =>
    runFile(workspace, name, file),
  );
  const kind = await storedKind(folder);
  if (!kind || !settings) return { state: 'unfinished', note: 'The folder is empty.', designs: [] };
  if (kind === 'comparison') return comparisonIn(folder);
  const note = 'It is still running, or was stopped. Its command with --resume finishes it.';
  if (kind === 'training')
    return runFile(workspace, name, 'report.html')
      ? { kind, state: 'finished', designs: [] }
      : { kind, state: 'unfinished', note, designs: [] };
  if (result) return designIn(folder);
  const { game, designer, target } = await readStored(settings, 'settings', 1, DESIGN_SETTINGS);
  return {
    kind,
    state: 'unfinished',
    game,
    designers: [designer],
    targets: [target.name],
    note,
    designs: [],
  };
}
