import type { Candidate, Designer, Score } from '../core/designer.ts';
import type { Improvement } from './design-record.ts';
import { extendCurve } from './learning-curve.ts';
import { infeasibleScore, type Scorer } from './scorer.ts';

/** One evaluation, as the history records it. */
export interface Trial {
  readonly evaluation: number;
  readonly status: Candidate['status'];
  readonly reward: number;
  readonly accuracy: number | null;
}

export interface SearchProgress<Content = unknown> {
  evaluations: number;
  infeasible: number;
  /** Spent in search, over all sittings. */
  seconds: number;
  /** The best complete design so far. */
  best?: { readonly content: Content; readonly score: Score };
  readonly improvements: Improvement[];
}

/** JSON data from which a search goes on exactly as if it had never stopped, with any larger budget too. */
export interface Checkpoint<Content = unknown> {
  readonly designer: unknown;
  readonly progress: SearchProgress<Content>;
}

export interface SearchOptions<Content> {
  readonly designer: Designer<Content>;
  readonly scorer: Scorer<Content>;
  readonly budget: number;
  readonly signal?: AbortSignal;
  readonly checkpoint?: Checkpoint;
  /** Called after `onBatch`: every few seconds, when the search is aborted, and near the end of the budget. */
  readonly onCheckpoint?: (checkpoint: Checkpoint<Content>) => void | Promise<void>;
  /** Called after each batch. */
  readonly onBatch?: (progress: SearchProgress<Content>, trials: readonly Trial[]) => void;
}

/** Synchronous evaluators would starve signals and sockets, so the loop pauses this often. */
const PAUSE_EVERY_MS = 25;
const CHECKPOINT_EVERY_MS = 2000;

async function scoreCandidates<Content>(
  candidates: readonly Candidate<Content>[],
  { scorer }: SearchOptions<Content>,
): Promise<Score[]> {
  const playable = candidates.filter(({ status }) => status !== 'infeasible').map(({ content }) => content);
  const scores = await scorer.score(playable);
  let next = 0;
  return candidates.map(({ status }) => (status === 'infeasible' ? infeasibleScore() : scores[next++]));
}

function record<Content>(
  progress: SearchProgress<Content>,
  { content, status }: Candidate<Content>,
  score: Score,
): Trial {
  const { feasible, reward, accuracy } = score;
  const evaluation = ++progress.evaluations;
  if (!feasible) progress.infeasible++;
  else if (status === 'complete' && (!progress.best || reward > progress.best.score.reward)) {
    progress.best = { content, score };
    extendCurve(progress.improvements, { evaluation, reward, accuracy });
  }
  return { evaluation, status: feasible ? status : 'infeasible', reward, accuracy };
}

/** The one loop that all designers run in. It owns the budget: each candidate scored costs one evaluation. */
export async function search<Content>(options: SearchOptions<Content>): Promise<SearchProgress<Content>> {
  const { designer, budget, signal, onBatch, onCheckpoint } = options;
  const checkpoint = structuredClone(options.checkpoint) as Checkpoint<Content> | undefined;
  if (checkpoint) designer.load(checkpoint.designer);
  const progress = checkpoint?.progress ?? { evaluations: 0, infeasible: 0, seconds: 0, improvements: [] };
  const started = performance.now() - 1000 * progress.seconds;
  let lastPause = performance.now();
  let lastCheckpoint = lastPause;
  let largestBatch = 0;
  let savedNearEnd = false;
  for (let stopped = signal?.aborted; progress.evaluations < budget && !stopped; ) {
    const asked = designer.ask();
    if (asked.length === 0) break;
    const candidates = asked.slice(0, budget - progress.evaluations);
    const scores = await scoreCandidates(candidates, options);
    const trials = candidates.map((candidate, index) => record(progress, candidate, scores[index]));
    const now = performance.now();
    progress.seconds = (now - started) / 1000;
    onBatch?.(progress, trials);
    // The designer is never told of a batch that the budget cut short, so no checkpoint follows one.
    if (candidates.length < asked.length) break;
    designer.tell(scores);
    if (now - lastPause > PAUSE_EVERY_MS) {
      await new Promise(setImmediate);
      lastPause = performance.now();
    }
    stopped = signal?.aborted;
    largestBatch = Math.max(largestBatch, asked.length);
    const nearEnd: boolean = !savedNearEnd && budget - progress.evaluations < largestBatch;
    if (onCheckpoint && (stopped || nearEnd || now - lastCheckpoint > CHECKPOINT_EVERY_MS)) {
      await onCheckpoint({ designer: designer.save(), progress: structuredClone(progress) });
      savedNearEnd ||= nearEnd;
      lastCheckpoint = performance.now();
    }
  }
  return progress;
}
