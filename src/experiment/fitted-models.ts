import type { Corpus } from '../affect/corpus/corpus.ts';
import type { DescribedModel } from '../core/affect-model.ts';

interface Fitted {
  readonly definition: object;
  readonly settings: string;
  readonly model: Promise<DescribedModel>;
}

const KEPT_FOR_A_CORPUS = 64;
const fittedTo = new WeakMap<Corpus, Fitted[]>();

/** The runs of a comparison share a few models, and some take longer to fit than a run takes. */
export function fitOnce(
  corpus: Corpus,
  definition: object,
  settings: string,
  fitAnew: () => Promise<DescribedModel>,
): Promise<DescribedModel> {
  const kept = fittedTo.get(corpus) ?? [];
  const found = kept.find((entry) => entry.definition === definition && entry.settings === settings) ?? {
    definition,
    settings,
    model: fitAnew(),
  };
  fittedTo.set(corpus, [found, ...kept.filter((entry) => entry !== found)].slice(0, KEPT_FOR_A_CORPUS));
  return found.model;
}
