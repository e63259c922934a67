import type { Corpus } from '../affect/corpus/corpus.ts';
import { matchColumns } from '../affect/corpus/select.ts';
import { checkEnv } from '../core/check-env.ts';
import { outcomeFault } from '../core/check-outcome.ts';
import { legalActions } from '../core/env.ts';
import { messageOf } from '../core/errors.ts';
import type { Evaluator, Outcome } from '../core/evaluator.ts';
import type { Game } from '../core/game.ts';
import type { OptionValues } from '../core/options.ts';
import { randomDesigns } from '../core/rollout.ts';
import { stretchTarget, type Target } from '../core/target.ts';
import { parseContent } from './content-file.ts';

export interface GameBreach {
  readonly rule: string;
  readonly message: string;
}

export interface GameUnderCheck {
  readonly game: Game;
  readonly gameOptions: OptionValues;
  readonly target: Target;
  readonly corpus?: Corpus;
}

const DESIGNS = 30;
const asJson = (value: unknown): string => JSON.stringify(value);

function featureFault({ gives, features }: Evaluator, corpus: Corpus | undefined): string | undefined {
  if (!['windows', 'changes', 'levels'].includes(gives))
    return 'An evaluator\'s `gives` must be "windows", "changes" or "levels".';
  if (gives !== 'windows') return undefined;
  if (!features?.length) return 'An evaluator that gives windows must name their columns in `features`.';
  const columns = matchColumns(features, corpus?.features ?? features);
  const lacking = features.filter((_, index) => columns[index] < 0);
  if (lacking.length === 0) return undefined;
  return `${corpus?.name} lacks the features ${lacking.join(', ')}, so a model goes without them. Rename or remove them; it has ${corpus?.features.join(', ')}.`;
}

/** Plays and builds with a game, and lists each way in which it breaks the contract. */
export async function findBreaches({
  game,
  gameOptions,
  target,
  corpus,
}: GameUnderCheck): Promise<GameBreach[]> {
  const breaches: GameBreach[] = [];
  const check = async (
    rule: string,
    test: () => Promise<string | undefined> | string | undefined,
  ): Promise<void> => {
    const message = await Promise.resolve()
      .then(test)
      .catch((error) => `It threw: ${messageOf(error)}`);
    if (message) breaches.push({ rule, message });
  };
  let designs: unknown[] = [];
  let partBuilt: unknown[] = [];
  await check('environment', () => {
    const env = game.createEnv(gameOptions, target);
    breaches.push(...checkEnv(env));
    if (breaches.some(({ rule }) => rule === 'spaces' || rule === 'throws')) return undefined;
    designs = randomDesigns(env, DESIGNS, 0);
    if (env.reset({ seed: 0 }).info.status === 'building' && legalActions(env).length > 0) {
      if (env.step(legalActions(env)[0]).info.status === 'building') partBuilt = [env.content()];
    }
    return designs.length > 0
      ? undefined
      : 'Random legal actions never gave a complete design. End whole designs with the status "complete".';
  });

  let evaluator: Evaluator | undefined;
  let outcomes: Outcome[] = [];
  await check('features', () => {
    evaluator = game.createEvaluator(gameOptions, { target, modelled: corpus !== undefined });
    return featureFault(evaluator, corpus);
  });
  if (!evaluator || designs.length === 0) return breaches;
  const player = evaluator;
  const play = async (contents: readonly unknown[]): Promise<string | undefined> => {
    const played = await player.evaluate(contents, 0);
    if (played?.length !== contents.length)
      return `evaluate() must give a list with one outcome for each of its ${contents.length} designs.`;
    if (contents === designs) outcomes = played;
    return played.map((outcome) => outcomeFault(outcome, player)).find(Boolean);
  };
  await check('outcome', () => play(designs));
  if (outcomes.length === 0) return breaches;
  if (!breaches.some(({ rule }) => rule === 'outcome')) await check('part-built', () => play(partBuilt));
  await check('play-seed', async () => {
    const again = await player.evaluate(JSON.parse(asJson(designs)).reverse(), 0);
    if (asJson([...again].reverse()) === asJson(outcomes)) return undefined;
    return 'The same design and seed gave two different outcomes. Draw all randomness of play from the seed, never from Math.random() or the clock, start afresh for each design, and keep designs plain JSON data.';
  });
  await check('playable', () => {
    const scorable = (outcome: Outcome): boolean =>
      outcome.feasible &&
      (player.gives === 'windows' ? (outcome.windows?.length ?? 2) > 1 : outcome.trace?.length !== 0);
    return outcomes.some(scorable)
      ? undefined
      : 'No random design gave a trace: each was infeasible, or had fewer than two windows.';
  });
  await check('parse', () => {
    const read = parseContent(JSON.parse(asJson(designs[0])), { game, gameOptions, target, notify() {} });
    return asJson(read) === asJson(designs[0]) ? undefined : 'Reading a stored design gave another design.';
  });
  await check('measure', () => {
    const odd = designs
      .flatMap((design) => Object.entries(game.measure(design)))
      .find(([, value]) => !Number.isFinite(value));
    return odd && `The measure ${odd[0]} is ${odd[1]}; it must be a finite number.`;
  });
  await check('draw', () => {
    const [outcome] = outcomes;
    const length = outcome.feasible
      ? player.gives === 'windows'
        ? (outcome.windows?.length ?? 2) - 1
        : outcome.trace?.length
      : undefined;
    const trace = stretchTarget(
      target,
      player.gives === 'levels' ? 'levels' : 'changes',
      Math.max(1, length ?? 1),
    );
    const pictures = game.draw(designs[0], { trace, target: trace, seed: 0 }, gameOptions);
    const sound = pictures.every(({ name, svg }) => /^[\w-]+$/.test(name) && /<svg[^>]+xmlns=/.test(svg));
    return sound
      ? undefined
      : 'Each picture needs a plain `name`, and an `svg` that is a whole document with its xmlns.';
  });
  return breaches;
}
