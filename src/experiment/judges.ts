import type { ModelDefinition } from '../affect/models/definition.ts';
import type { ModelInfo } from '../core/affect-model.ts';
import { InputError } from '../core/errors.ts';
import { type Loading, modelKindOf } from './lookup.ts';
import type { Scorer } from './scorer.ts';

export interface HoldoutRequest {
  /** Design for half of the corpus's players, split by the seed, and have the winner judged for the other half. */
  readonly holdout?: boolean;
  /** The kinds of model that judge; by default the designer's own kind. Naming any implies `holdout`. */
  readonly judges?: readonly (string | ModelDefinition)[];
}

/** A model fitted to held-out players. It never steers search, or the choice of the winner. */
export interface Judge<Content = unknown> {
  readonly model: ModelInfo;
  readonly scorer: Scorer<Content>;
}

/** The kinds that will judge, if there is a holdout. `own` is the kind that the designer uses. */
export async function judgeKindsOf(
  request: HoldoutRequest & Loading,
  own: ModelDefinition | undefined,
): Promise<ModelDefinition[]> {
  const { holdout, judges = [] } = request;
  if (!holdout && judges.length === 0) return [];
  if (!own)
    throw new InputError(
      '--holdout splits the players of a corpus. Name one with --corpus FILE, or try --corpus demo.',
    );
  return judges.length === 0
    ? [own]
    : [...new Set(await Promise.all(judges.map((kind) => modelKindOf(kind, request))))];
}
