import { type BuildStatus, type Env, legalActions } from '../../core/env.ts';
import { statusAfter } from '../../core/rollout.ts';
import { type Decision, inputOf } from './actor.ts';

export interface Step extends Decision {
  readonly input: readonly number[];
  readonly legal: readonly number[];
}

export interface Episode<Content = unknown> {
  readonly steps: readonly Step[];
  readonly status: BuildStatus;
  readonly content: Content;
  /** Where it was cut short, the input of the state that it had reached, whose value stands for the rest. */
  readonly cutAt?: readonly number[];
}

interface EpisodeRules {
  readonly seed: number;
  readonly view: readonly number[];
  readonly decide: (input: readonly number[], legal: readonly number[], step: number) => Decision;
  readonly afterStep?: () => void;
}

/** Builds one design. A state with no legal action ends the episode as infeasible. */
export function playEpisode<Content>(
  env: Env<Content>,
  { seed, view, decide, afterStep }: EpisodeRules,
): Episode<Content> {
  const steps: Step[] = [];
  const start = env.reset({ seed });
  let input = inputOf(env, start.observation, view);
  let { status } = start.info;
  while (status === 'building') {
    const legal = legalActions(env);
    if (legal.length === 0) return { steps, status: 'infeasible', content: env.content() };
    const decision = decide(input, legal, steps.length);
    steps.push({
      action: decision.action,
      logProbability: decision.logProbability,
      value: decision.value,
      input,
      legal,
    });
    const result = env.step(decision.action);
    input = inputOf(env, result.observation, view);
    status = statusAfter(result);
    afterStep?.();
    if (!result.terminated && (result.truncated || steps.length >= env.maxSteps)) {
      return { steps, status: 'infeasible', content: env.content(), cutAt: input };
    }
  }
  return { steps, status, content: env.content() };
}
