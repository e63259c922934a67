import { rm } from 'node:fs/promises';
import { basename } from 'node:path';
import { type DesignProgress, design } from '../../../api/design.ts';
import { InputError } from '../../../core/errors.ts';
import { randomDesigns } from '../../../core/rollout.ts';
import { parseContent } from '../../../experiment/content-file.ts';
import { setUpProblem } from '../../../experiment/problem.ts';
import { makeFreshFolder } from '../../../io/folder.ts';
import { frame } from '../../../targets/frames/frame.ts';
import { presetTarget } from '../../../targets/presets.ts';
import type { ModelParams, ScoreParams, SearchParams, WishParams } from './params.ts';
import { type Located, problemRequest, type Shown, show } from './problem.ts';

const NEWS_EVERY_MS = 120;

export interface SearchNews {
  readonly evaluations: number;
  readonly budget: number;
  /** The learning curve. */
  readonly improvements: readonly { readonly evaluation: number; readonly reward: number }[];
  /** In news, only when it is better than the last one told. */
  readonly best?: Shown;
}

export interface SearchResult extends SearchNews {
  readonly stopped: boolean;
  /** Its folder's name under runs/. A search that was stopped before any design has none. */
  readonly run?: string;
  readonly notices: readonly string[];
}

export type Scored =
  ({ readonly feasible: true } & Shown) | { readonly feasible: false; readonly reason: string };

export interface JobCall {
  readonly signal: AbortSignal;
  tell(news: SearchNews): void;
}

/** Reads the corpus, fits the model and plays once, so that the next request finds all of it ready. */
async function prepare(params: Located<ModelParams>): Promise<{ notices: readonly string[] }> {
  const notices: string[] = [];
  const problem = await setUpProblem(
    await problemRequest(params, undefined, (notice) => notices.push(notice)),
  );
  const [content] = randomDesigns(problem.game.createEnv(problem.gameOptions, problem.target), 1, 0);
  const [played] = await problem.scorer.score([content]);
  if (played.feasible) show(problem, content, played);
  return { notices };
}

async function score(params: Located<ScoreParams>): Promise<Scored> {
  const problem = await setUpProblem(await problemRequest(params, params.content));
  try {
    const content = parseContent(params.content, problem);
    const [played] = await problem.scorer.score([content]);
    return played.feasible
      ? { feasible: true, ...show(problem, content, played) }
      : { feasible: false, reason: played.reason ?? 'It cannot be played.' };
  } catch (error) {
    if (error instanceof InputError) return { feasible: false, reason: error.message };
    throw error;
  }
}

function wish({ text, points }: WishParams): { name: string; values: readonly number[]; sentence?: string } {
  const preset = presetTarget(text, points);
  if (preset) return { name: preset.name, values: preset.values };
  const { frame: values, text: sentence } = frame({ sentence: text, rooms: points });
  return { name: 'sentence', values, sentence };
}

async function search(
  params: Located<SearchParams> & { readonly runs: string },
  { signal, tell }: JobCall,
): Promise<SearchResult> {
  const { game, designer, budget, seed, pieces, from, keep } = params;
  const request = await problemRequest(params, from);
  const problem = await setUpProblem(request);
  const out = await makeFreshFolder(params.runs, `${game}-${designer}-${problem.target.name}-seed${seed}`);
  let latest: DesignProgress = { evaluations: 0, budget: budget ?? 0, reward: null, improvements: [] };
  let told: { at: number; best?: DesignProgress['best'] } = { at: -Infinity };
  const newsOf = ({ evaluations, budget, improvements, best }: DesignProgress): SearchNews => ({
    evaluations,
    budget,
    improvements,
    best: best && best !== told.best ? show(problem, best.content, best.score) : undefined,
  });
  try {
    const record = await design({
      ...request,
      ...(game === 'racetrack' && pieces !== undefined && { set: { pieces } }),
      ...{ designer, budget, seed, from, keep, out },
      signal,
      keepBestOnAbort: true,
      onProgress(progress) {
        latest = progress;
        const isFirst = progress.best && !told.best;
        if (!isFirst && performance.now() - told.at < NEWS_EVERY_MS) return;
        tell(newsOf(progress));
        told = { at: performance.now(), best: progress.best };
      },
    });
    return {
      ...newsOf({ ...latest, best: undefined }),
      best: show(problem, record.content, record),
      stopped: signal.aborted && record.evaluations < record.settings.budget,
      run: basename(out),
      notices: record.notices,
    };
  } catch (error) {
    if (latest.best) throw error;
    await rm(out, { recursive: true, force: true });
    if (signal.aborted) return { ...newsOf(latest), stopped: true, notices: [] };
    throw error;
  }
}

export const JOBS = { prepare, score, wish, search };
