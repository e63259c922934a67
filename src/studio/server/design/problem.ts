import type { Corpus } from '../../../affect/corpus/corpus.ts';
import { describeModel } from '../../../core/affect-model.ts';
import type { Score } from '../../../core/designer.ts';
import type { Manor } from '../../../envs/manor/manor.ts';
import { DEFAULT_LIGHT_RELIEF } from '../../../envs/manor/tension.ts';
import { gameOf } from '../../../experiment/lookup.ts';
import { openCorpus } from '../../../experiment/open-corpus.ts';
import type { Problem, ProblemRequest } from '../../../experiment/problem.ts';
import { drawManor } from '../../../games/manor/picture.ts';
import type { Level } from '../../../play/index.ts';
import { type CorpusSource, mergeCorpora } from './corpora.ts';
import type { ProblemParams } from './params.ts';

const KEPT_CORPORA = 4;

/** A page's parameters, with its corpora looked up. */
export type Located<Params> = Params & { readonly corpora: readonly CorpusSource[] };

/** A design as the page shows it. */
export interface Shown extends Pick<Score, 'trace' | 'target' | 'reward' | 'accuracy'> {
  readonly level: Level;
  readonly svg: string;
  readonly kind: 'levels' | 'changes';
  /** Null where a rule, and no model, gives the trace. */
  readonly model: string | null;
  readonly credit?: string;
}

/** Models are fitted once for each corpus object, so keeping a corpus keeps its models. */
const kept = new Map<string, Promise<{ corpus: Corpus; notices: string[] }>>();

function warmCorpus({
  game,
  corpora,
}: Located<ProblemParams>): Promise<{ corpus: Corpus; notices: string[] }> {
  const read = async (): Promise<{ corpus: Corpus; notices: string[] }> => {
    const notices: string[] = [];
    const reading = { game: await gameOf(game, {}), notify: (notice: string) => notices.push(notice) };
    const parts = await Promise.all(corpora.map(({ source }) => openCorpus(source, reading)));
    return { corpus: parts.reduce(mergeCorpora), notices };
  };
  const key = JSON.stringify([game, corpora]);
  const found = kept.get(key) ?? read();
  kept.delete(key);
  kept.set(key, found);
  if (kept.size > KEPT_CORPORA) kept.delete([...kept.keys()][0]);
  found.catch(() => kept.delete(key));
  return found;
}

/** `given` is a design to score or finish. A manor keeps its own size. */
export async function problemRequest(
  params: Located<ProblemParams>,
  given?: Record<string, unknown>,
  notify?: (notice: string) => void,
): Promise<ProblemRequest> {
  const { game, target } = params;
  const { corpus, notices = [] } = params.corpora.length > 0 ? await warmCorpus(params) : {};
  for (const notice of notices) notify?.(notice);
  return {
    game,
    target: typeof target === 'object' && 'name' in target ? { ...target, kind: 'levels' } : target,
    corpus,
    notify,
    ...(game === 'manor' && corpus && { evaluator: 'playthrough' }),
    ...(game === 'manor' && given && { set: { width: given.width, height: given.height } }),
  };
}

export function show(
  { game, gameOptions, scorer, model }: Problem,
  content: unknown,
  { trace, target, reward, accuracy }: Pick<Score, 'trace' | 'target' | 'reward' | 'accuracy'>,
): Shown {
  // The manor's own `draw` also walks twenty players for a heat map.
  const svg =
    game.name === 'manor'
      ? drawManor(content as Manor, { light: DEFAULT_LIGHT_RELIEF })
      : game.draw(content, { trace, target, seed: scorer.playSeed }, gameOptions)[0].svg;
  return {
    level: { game: game.name, content } as Level,
    svg,
    trace,
    target,
    reward,
    accuracy,
    kind: scorer.kind,
    model: model && describeModel(model),
    credit: model?.credit,
  };
}
