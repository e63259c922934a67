import { useEffect, useRef, useState } from 'preact/hooks';
import type { Level } from '../../../play/index.ts';
import { keep, kept, messageOf } from '../common.tsx';
import { ask, type NewsOf, type ResultOf } from '../server.ts';
import { modelOf, type Settings } from './settings.ts';

export type Progress = NewsOf<'design.start'>;
export type Shown = NonNullable<Progress['best']>;

interface State {
  /** The last design that could be played. */
  readonly shown?: Shown;
  /** What the editor holds, which may be an edit that cannot be played. */
  readonly draft?: Level;
  readonly fault?: string;
  readonly progress?: Progress;
  readonly searching?: boolean;
  readonly status?: string;
  readonly notices?: readonly string[];
  readonly error?: string;
}

export interface Designing extends State {
  /** With a count, keeps that much of the design at hand and finishes it. */
  start(keepFirst?: number): void;
  stop(): void;
  edit(content: unknown): void;
}

const count = (value: number): string => value.toLocaleString('en');
const numberIn = (text: string): number | undefined => (text === '' ? undefined : Number(text));

function summary({ stopped, evaluations, run }: ResultOf<'design.start'>): string {
  if (!run) return 'Done: stopped before any design was whole.';
  return `Done: ${stopped ? 'stopped after ' : ''}${count(evaluations)} evaluations, stored in runs/${run}.`;
}

/** The design at hand, as searches and edits change it. */
export function useDesign(settings: Settings): Designing {
  const [state, setState] = useState<State>(() => ({ draft: kept('level') }));
  const update = (change: State): void => setState((before) => ({ ...before, ...change }));
  const search = useRef<AbortController | undefined>(undefined);
  /** Answers to any request but the latest are dropped. */
  const turn = useRef(0);
  const scoring = useRef<Promise<unknown>>(Promise.resolve());
  const problem = { ...modelOf(settings), target: settings.target };
  const draft = state.draft?.game === settings.game ? state.draft : undefined;
  const shown = state.shown?.level.game === settings.game ? state.shown : undefined;

  function take(best: Shown | undefined): void {
    if (!best) return;
    keep('level', best.level);
    update({ shown: best, draft: best.level, fault: undefined });
  }

  /** One request at a time, and only the latest: a stroke of the mouse asks many times a second. */
  function score(content: unknown): void {
    const mine = ++turn.current;
    scoring.current = scoring.current
      .then(async () => {
        if (mine !== turn.current) return;
        const scored = await ask('design.score', { ...problem, content: content as Record<string, unknown> });
        if (mine !== turn.current) return;
        if (scored.feasible) take(scored);
        else update({ fault: scored.reason });
      })
      .catch((error) => mine === turn.current && update({ fault: messageOf(error) }));
  }

  async function start(keepFirst?: number): Promise<void> {
    const mine = ++turn.current;
    const { designer, budget, seed, pieces } = settings;
    const finishing = keepFirst !== undefined && shown;
    search.current = new AbortController();
    update({ searching: true, status: 'Searching…', progress: undefined, error: undefined, notices: [] });
    const onNews = (progress: Progress): void => {
      if (mine !== turn.current) return;
      take(progress.best);
      update({
        progress,
        status: `Searching: ${count(progress.evaluations)} of ${count(progress.budget)} evaluations`,
      });
    };
    try {
      const result = await ask(
        'design.start',
        {
          ...problem,
          designer,
          budget: numberIn(budget),
          seed: numberIn(seed),
          pieces: Math.max(Number(pieces), (keepFirst ?? 0) + 1),
          ...(finishing && { from: { ...shown.level.content }, keep: keepFirst }),
        },
        { onNews, signal: search.current.signal },
      );
      onNews(result);
      update({ status: summary(result), notices: result.notices });
    } catch (error) {
      update({ status: 'The search failed.', error: messageOf(error) });
    }
    search.current = undefined;
    update({ searching: false });
  }

  // The score on show always belongs to the target and corpus on show.
  useEffect(() => {
    if (search.current) return;
    turn.current++;
    update({ progress: undefined, status: undefined, notices: [], error: undefined });
    if (draft) score(draft.content);
  }, [JSON.stringify(problem)]);

  useEffect(
    () => () => {
      turn.current++;
      search.current?.abort();
    },
    [],
  );

  return {
    ...state,
    draft,
    shown,
    start,
    stop: () => search.current?.abort(),
    edit(content) {
      update({ draft: { game: settings.game, content } as Level, progress: undefined });
      score(content);
    },
  };
}
