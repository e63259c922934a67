import type { Corpus } from '../affect/corpus/corpus.ts';
import { clustersOf, selectCluster } from '../affect/corpus/select.ts';
import type { Evaluator } from '../core/evaluator.ts';
import type { Game } from '../core/game.ts';
import type { Notify } from '../core/notices.ts';
import { type OptionValues, parseOptions } from '../core/options.ts';
import type { Target } from '../core/target.ts';
import { resolveTarget } from '../targets/resolve.ts';
import { gameOf } from './lookup.ts';
import type { ModelRequest } from './model-choice.ts';
import { openCorpus } from './open-corpus.ts';
import { type OptionOwner, shareOptions } from './set-options.ts';

export interface GameRequest<Content = unknown> extends ModelRequest {
  /** A built-in game's name, the path of a module, an installed package, or a game. */
  readonly game: string | Game<Content>;
  /** A preset's name, a file, or numbers. Each game has a default. */
  readonly target?: string | readonly number[] | Target;
  /** The target's numbers are already changes (0..1), not levels. */
  readonly targetChanges?: boolean;
  /** Options of the game, designer or model, as `--set` gives them. */
  readonly set?: OptionValues;
  /** For games with several ways to score a design, such as the manor's `playthrough`; or an evaluator in place of the game's. */
  readonly evaluator?: string | Evaluator<Content>;
  /** The racetrack's driver. By default the one that is like `cluster`, or else the checkpoint chaser. */
  readonly driver?: string;
  readonly notify?: Notify;
}

interface GameSetup<Content> {
  readonly game: Game<Content>;
  readonly gameOptions: OptionValues;
  readonly target: Target;
  readonly corpus?: Corpus;
  /** The options of each further owner. */
  readonly forOthers: readonly OptionValues[];
}

/** Flags that stand for an option of the game. */
export function gameFlagsIn({ evaluator, driver }: Pick<GameRequest, 'evaluator' | 'driver'>): OptionValues {
  return { ...(typeof evaluator === 'string' && { evaluator }), ...(driver !== undefined && { driver }) };
}

/** The part of a problem that needs no model. `others` are further owners of the request's options. */
export async function setUpGame<Content>(
  request: GameRequest<Content>,
  others: readonly (OptionOwner | undefined)[] = [],
): Promise<GameSetup<Content>> {
  const game = await gameOf(request.game, request);
  const [forGame, ...forOthers] = shareOptions({ ...request.set, ...gameFlagsIn(request) }, [
    game,
    ...others,
  ]);
  const corpus =
    request.corpus === undefined ? undefined : await openCorpus(request.corpus, { ...request, game });
  const chosen = corpus && selectCluster(corpus, String(request.cluster ?? 'all'));
  const clusters = chosen && chosen !== corpus ? clustersOf(chosen) : [];
  const forCluster =
    clusters.length === 1 ? game.clusterOptions?.(clusters[0].name ?? clusters[0].cluster) : {};
  const gameOptions = parseOptions(game.name, game.options, { ...forCluster, ...forGame });
  const length = game.targetLength?.(gameOptions);
  const wished = await resolveTarget(request.target ?? game.defaultTarget, {
    changes: request.targetChanges,
    length,
  });
  return {
    game,
    gameOptions,
    target: game.prepareTarget?.(wished, gameOptions) ?? wished,
    corpus,
    forOthers,
  };
}
