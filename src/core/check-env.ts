import { type Env, legalActions, type ResetResult, type StepResult } from './env.ts';
import { messageOf } from './errors.ts';
import { Random } from './random.ts';

/** One way in which an environment breaks the contract. */
export interface Breach {
  readonly rule:
    | 'spaces'
    | 'observation'
    | 'mask'
    | 'no-legal-action'
    | 'step'
    | 'length'
    | 'seed'
    | 'restore'
    | 'content'
    | 'throws';
  readonly message: string;
}

type Report = (rule: Breach['rule'], message: string) => void;

interface Episode {
  readonly actions: number[];
  /** What could be seen before the first action and after each. */
  readonly views: string[];
  readonly snapshots: unknown[];
}

const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;
const viewOf = (env: Env, result?: ResetResult): string =>
  JSON.stringify([env.actionMask(), env.cell(), env.content(), result]);

function checkState(env: Env, { observation }: ResetResult, report: Report): void {
  const { size, low, high } = env.observationSpace;
  const outside = Array.from(observation).findIndex((value) => !(value >= low && value <= high));
  if (observation.length !== size) {
    report(
      'observation',
      `An observation has ${observation.length} values, but observationSpace.size is ${size}.`,
    );
  } else if (outside >= 0) {
    report(
      'observation',
      `Observation value ${outside} is ${observation[outside]}, outside its space (${low} to ${high}).`,
    );
  }
  const mask = env.actionMask();
  if (mask.length !== env.actionSpace.n || mask.some((legal) => typeof legal !== 'boolean')) {
    report('mask', `actionMask() must give ${env.actionSpace.n} booleans, one for each action.`);
  }
  if (typeof env.cell() !== 'string') report('content', 'cell() must give a string.');
  if (env.content() === undefined) report('content', 'content() must give the design built so far.');
}

function checkStep({ reward, terminated, truncated, info }: StepResult, report: Report): void {
  if (!Number.isFinite(reward))
    report('step', `step() gave the reward ${reward}; it must be a finite number.`);
  if (!['building', 'complete', 'infeasible'].includes(info.status)) {
    report('step', 'info.status must be "building", "complete" or "infeasible".');
  } else if (typeof truncated !== 'boolean' || terminated !== (info.status !== 'building')) {
    report(
      'step',
      'terminated must be true exactly when info.status is not "building", and truncated a boolean.',
    );
  }
}

function playEpisode(env: Env, seed: number, report: Report): Episode {
  const random = new Random(seed, 'check');
  const episode: Episode = { actions: [], views: [], snapshots: [] };
  const earlier: { content: unknown; json: string }[] = [];
  let result: ResetResult & Partial<StepResult> = env.reset({ seed });
  for (;;) {
    checkState(env, result, report);
    episode.views.push(viewOf(env, result));
    episode.snapshots.push(env.snapshot());
    earlier.push({ content: env.content(), json: JSON.stringify(env.content()) });
    if (result.info.status !== 'building' || result.terminated || result.truncated) break;
    const legal = legalActions(env);
    if (legal.length === 0) {
      report(
        'no-legal-action',
        `After the actions [${episode.actions}] the episode runs on with no legal action. End it there.`,
      );
      break;
    }
    if (episode.actions.length === env.maxSteps) {
      report('length', `An episode runs on after maxSteps (${env.maxSteps}). End it, or raise maxSteps.`);
      break;
    }
    episode.actions.push(random.pick(legal));
    const step = env.step(episode.actions[episode.actions.length - 1]);
    checkStep(step, report);
    result = step;
  }
  if (earlier.some(({ content, json }) => JSON.stringify(content) !== json)) {
    report('content', 'Later steps change what content() gave earlier. Return a copy.');
  }
  return episode;
}

function replays(env: Env, episode: Episode, from: number): boolean {
  return episode.actions
    .slice(from)
    .every((action, index) => viewOf(env, env.step(action)) === episode.views[from + index + 1]);
}

/** Whether `test` holds; a wrong state often shows as an exception further on. */
function holds(test: () => boolean): boolean {
  try {
    return test();
  } catch {
    return false;
  }
}

function checkRepeats(env: Env, seed: number, episode: Episode, report: Report): void {
  if (!holds(() => viewOf(env, env.reset({ seed })) === episode.views[0] && replays(env, episode, 0))) {
    report(
      'seed',
      'The same seed and actions gave two different episodes. Draw all randomness from the seed of reset(), never from Math.random(), and let reset() clear all state.',
    );
    return;
  }
  const from = seed % Math.max(1, episode.actions.length);
  const stored = JSON.stringify(episode.snapshots[from]);
  const restores = (snapshot: unknown): boolean => {
    env.reset({ seed: seed + 1 });
    env.restore(snapshot);
    return replays(env, episode, from);
  };
  const snapshot = episode.snapshots[from];
  if (!holds(() => restores(snapshot) && restores(snapshot) && restores(JSON.parse(stored)))) {
    report(
      'restore',
      `Restoring the snapshot of step ${from} and repeating the actions gave another episode. A snapshot must hold the whole state, random generator included, as JSON data; snapshot() and restore() must both copy it.`,
    );
  }
}

/** Plays random episodes and lists how `env` breaks the contract: one example a rule, none if it keeps it. */
export function checkEnv(env: Env, { episodes = 30 }: { episodes?: number } = {}): Breach[] {
  const breaches: Breach[] = [];
  const report: Report = (rule, message) => {
    if (!breaches.some((breach) => breach.rule === rule)) breaches.push({ rule, message });
  };
  try {
    const { actionSpace, observationSpace, maxSteps } = env;
    if (!isCount(actionSpace?.n) || !isCount(observationSpace?.size) || !isCount(maxSteps)) {
      report('spaces', 'actionSpace.n, observationSpace.size and maxSteps must be whole numbers above 0.');
      return breaches;
    }
    for (let seed = 0; seed < episodes; seed++)
      checkRepeats(env, seed, playEpisode(env, seed, report), report);
  } catch (error) {
    report('throws', `The environment threw during legal play: ${messageOf(error)}`);
  }
  return breaches;
}
