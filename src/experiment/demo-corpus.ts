import { createHash } from 'node:crypto';
import type { Corpus, Session } from '../affect/corpus/corpus.ts';
import { InputError } from '../core/errors.ts';
import type { Game } from '../core/game.ts';
import { parseOptions } from '../core/options.ts';
import { Random } from '../core/random.ts';
import { randomDesigns } from '../core/rollout.ts';
import { resolveTarget } from '../targets/resolve.ts';
import { GameModel } from './game-model.ts';

export const DEMO = 'demo';

const PLAYERS = 120;
/** About the share of pairs that change in people's annotations. */
const JUMP_CHANCE = 0.2;

/** A trace like an annotator's: now and then it jumps as the model expects, and otherwise it settles. */
function annotate(chancesOfRise: readonly number[], random: Random): number[] {
  const labels = [0.5];
  for (const chance of chancesOfRise) {
    const last = labels[labels.length - 1];
    const jump = (random.next() < chance ? 1 : -1) * (0.2 + 0.15 * random.next());
    const change = random.next() < JUMP_CHANCE ? jump : (0.5 - last) / 5;
    labels.push(Math.min(1, Math.max(0, last + change)));
  }
  return labels;
}

/** A model-labelled corpus of simulated play on random designs. It shows the tools at work, and nothing about people. */
export async function demoCorpus(game: Game): Promise<Corpus> {
  const options = parseOptions(game.name, game.options, game.demoOptions);
  const wished = await resolveTarget(game.defaultTarget, { length: game.targetLength?.(options) });
  const target = game.prepareTarget?.(wished, options) ?? wished;
  const evaluator = game.createEvaluator(options, { target, modelled: true });
  const { features } = evaluator;
  const unlabelled = new InputError(
    `${game.name} has no model to label a demo corpus with. Name a corpus file with --corpus.`,
  );
  if (!features) throw unlabelled;
  const model = game.bundledModel && new GameModel(game.bundledModel(), features);
  const random = new Random(0, DEMO);
  const sessions: Session[] = [];
  for (const [index, design] of randomDesigns(game.createEnv(options, target), PLAYERS, 0).entries()) {
    const [outcome] = await evaluator.evaluate([design], index);
    if (!outcome.feasible || !outcome.windows) continue;
    const labels = outcome.labels ?? (model && annotate(model.predict(outcome.windows), random));
    if (!labels) throw unlabelled;
    sessions.push({ player: `simulated-${index + 1}`, windows: outcome.windows, labels });
  }
  const hash = createHash('sha256').update(JSON.stringify(sessions)).digest('hex');
  return { name: DEMO, hash, features, sessions, modelLabelled: true };
}
