import { InputError } from '../core/errors.ts';
import type { ComparisonSettings, FailedRun } from '../experiment/compare/comparison.ts';
import { type DispatchHooks, dispatch } from '../experiment/compare/dispatch.ts';
import { type ExecutorRequest, openExecutor } from '../experiment/compare/executors.ts';
import type { GridRequest } from '../experiment/compare/grid-request.ts';
import { planComparison } from '../experiment/compare/plan.ts';
import { RequestFault } from '../experiment/compare/request-fault.ts';
import { type ComparisonSummary, summarise } from '../experiment/compare/summary.ts';
import { setsOption } from '../experiment/set-options.ts';
import { openComparisonStore } from '../experiment/store/comparison-store.ts';
import { summaryText } from '../report/comparison-tables.ts';
import { writeComparisonReport } from './comparison-files.ts';
import { type Output, openOutput, resumeHint } from './output.ts';
import { checkRequest, PLAY_KEYS, RUN_KEYS } from './request.ts';

interface GameRequest extends GridRequest, ExecutorRequest, DispatchHooks {
  readonly file?: undefined;
  readonly out?: Output;
  /** Go on with the comparison in `out`. */
  readonly resume?: boolean;
}

interface FileRequest extends Partial<Omit<GameRequest, 'file'>> {
  /** A YAML or JSON experiment. The other keys win over it, but `out: true` yields to its folder. */
  readonly file: string;
}

export type CompareRequest = GameRequest | FileRequest;

export interface CompareResult extends ComparisonSummary {
  readonly settings: ComparisonSettings;
  readonly failures: readonly FailedRun[];
  /** The main table, as plain text. */
  readonly text: string;
  /** The comparison's folder and its report, when `out` asked for them. */
  readonly folder?: string;
  readonly report?: string;
}

async function compareGrid(request: GameRequest): Promise<CompareResult> {
  const plan = await planComparison(request);
  const { settings, game, notices } = plan;
  // Before the folder, so that a queue that cannot be reached leaves none behind.
  const executor = await openExecutor(plan, request);
  const toClose: (() => Promise<void>)[] = [() => executor.close()];
  let resumable: string | undefined;
  try {
    const folder = await openOutput(request, `compare-${game.name}`);
    if (folder) toClose.unshift(() => folder.release());
    resumable = folder?.path;
    const store = folder && (await openComparisonStore(folder.path, settings, notices, request.notify));
    if (store) toClose.unshift(() => store.close());
    const comparison = await dispatch(plan, executor, store, request);
    const summary = summarise(comparison);
    const report = folder && (await writeComparisonReport(folder.path, comparison, summary, game));
    return {
      ...summary,
      settings,
      failures: comparison.failures,
      text: [summaryText(comparison, summary), ...notices].join('\n\n'),
      folder: folder?.path,
      report,
    };
  } catch (error) {
    if (resumable && !(error instanceof InputError)) request.notify?.(resumeHint(resumable));
    throw error;
  } finally {
    for (const close of toClose) await close().catch(() => {});
  }
}

async function compareByFile({ file, ...overrides }: FileRequest): Promise<CompareResult> {
  const { request, locate } = await (
    await import('../experiment/compare/experiment-file.ts')
  ).readExperimentFile(file);
  const given = Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
  const { set = {} } = overrides;
  const [game, model] = [overrides.game ?? request.game, overrides.model ?? request.model ?? 'knn'];
  // These keys stand for options, so they yield to `set` too.
  const yielding = Object.entries({ k: model, driver: game, evaluator: game })
    .filter(([key, owner]) => setsOption(set, `${typeof owner === 'string' ? owner : ''}.${key}`))
    .map(([key]) => [key, undefined]);
  const kept = Object.entries(request.set ?? {}).filter(([key]) => !setsOption(set, key));
  try {
    return await compareGrid({
      ...request,
      ...Object.fromEntries(yielding),
      ...given,
      out: overrides.out === true ? (request.out ?? true) : (overrides.out ?? request.out),
      set: { ...Object.fromEntries(kept), ...set },
    });
  } catch (error) {
    if (!(error instanceof RequestFault)) throw error;
    const [key, option] = error.path;
    const overridden = key === 'set' ? option in set : key in given;
    throw overridden ? new InputError(error.message) : locate(error);
  }
}

/** Runs every designer on every target, cluster and seed, at one budget. */
export async function compare(request: CompareRequest): Promise<CompareResult> {
  checkRequest('compare', request, request?.file === undefined ? ['game'] : ['file'], [
    ...PLAY_KEYS,
    ...RUN_KEYS,
    'game',
    'designers',
    'targets',
    'clusters',
    'targetChanges',
    'playSeed',
    'runs',
    'holdout',
    'judges',
    'workers',
    'queue',
  ]);
  return request.file === undefined ? compareGrid(request) : compareByFile(request);
}
