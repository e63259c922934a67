import type { Level } from '../../../play/index.ts';
import { keep, kept } from '../common.tsx';
import type { ParamsOf } from '../server.ts';

export interface Wish {
  /** A preset's name, `drawn` or `sentence`. */
  readonly name: string;
  readonly values: number[];
}

/** The form. An empty corpus is none. */
export interface Settings {
  readonly game: Level['game'];
  readonly designer: string;
  readonly budget: string;
  readonly seed: string;
  readonly pieces: string;
  readonly corpus: string;
  readonly addCorpus: string;
  readonly target: Wish;
}

const KEY = 'design-settings-1';
const COMMON = { designer: 'go-explore', budget: '2500', seed: '1', pieces: '10', corpus: '', addCorpus: '' };

export const DEFAULTS: Record<Level['game'], Settings> = {
  racetrack: {
    ...COMMON,
    game: 'racetrack',
    target: { name: 'fluctuating', values: [0, 0.75, 1.5, 2.25, 3, 2.25, 1.5, 0.75, 0, 0.75, 1.5, 2.25, 3] },
  },
  manor: { ...COMMON, game: 'manor', target: { name: 'drawn', values: [0, 1, 2, 3, 1, 2, 3, 2] } },
};

/** As they were left, but for the game of the design at hand and a corpus that another page handed over. */
export function restoredSettings(): Settings {
  const saved: Settings | null = JSON.parse(sessionStorage.getItem(KEY) ?? 'null');
  const game = kept('level')?.game ?? saved?.game ?? 'racetrack';
  const settings = saved?.game === game ? saved : DEFAULTS[game];
  const corpus = kept('corpus') ?? '';
  const belongsToOtherGame = settings !== saved && corpus === saved?.corpus;
  return belongsToOtherGame ? settings : { ...settings, corpus };
}

export function saveSettings(settings: Settings): void {
  sessionStorage.setItem(KEY, JSON.stringify(settings));
  keep('corpus', settings.corpus);
}

export function modelOf({ game, corpus, addCorpus }: Settings): ParamsOf<'design.prepare'> {
  return { game, corpus: corpus || undefined, addCorpus: (corpus && addCorpus) || undefined };
}
