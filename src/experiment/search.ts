import type { Candidate, Designer, Score } from '../core/designer.ts';
import type { Improvement } from './design-record.ts';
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
  /** The best complete design so far. */
  best?: { readonly content: Content; readonly score: Score };
  readonly improvements: Improvement[];
}

export interface SearchOptions<Content> {
  readonly designer: Designer<Content>;
  readonly scorer: Scorer<Content>;
  readonly budget: number;
  readonly signal?: AbortSignal;
  /** Called after each batch. */
  readonly onBatch?: (progress: SearchProgress<Content>, trials: readonly Trial[]) => void;
}

/** Synchronous evaluators would starve signals and sockets, so the loop pauses this often. */
const PAUSE_EVERY_MS = 25;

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
    progress.improvements.push({ evaluation, reward, accuracy });
  }
  return { evaluation, status: feasible ? status : 'infeasible', reward, accuracy };
}

/** The one loop that all designers run in. It owns the budget: each candidate scored costs one evaluation. */
export async function search<Content>(options: SearchOptions<Content>): Promise<SearchProgress<Content>> {
  const { designer, budget, signal, onBatch } = options;
  const progress: SearchProgress<Content> = { evaluations: 0, infeasible: 0, improvements: [] };
  let lastPause = performance.now();
  while (progress.evaluations < budget && !signal?.aborted) {
    const asked = designer.ask();
    if (asked.length === 0) break;
    const candidates = asked.slice(0, budget - progress.evaluations);
    const scores = await scoreCandidates(candidates, options);
    if (candidates.length === asked.length) designer.tell(scores);
    const trials = candidates.map((candidate, index) => record(progress, candidate, scores[index]));
    onBatch?.(progress, trials);
    if (performance.now() - lastPause > PAUSE_EVERY_MS) {
      await new Promise(setImmediate);
      lastPause = performance.now();
    }
  }
  return progress;
}
