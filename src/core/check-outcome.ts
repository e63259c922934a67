import type { Evaluator, Outcome } from './evaluator.ts';

/** How an outcome breaks its evaluator's contract, if it does. */
export function outcomeFault(
  outcome: Outcome,
  { gives, features = [] }: Pick<Evaluator, 'gives' | 'features'>,
): string | undefined {
  if (typeof outcome?.feasible !== 'boolean') return 'An outcome needs `feasible`: true or false.';
  if (!outcome.feasible) return undefined;
  if (!Number.isFinite(outcome.penalty ?? 0))
    return `A penalty is ${outcome.penalty}; it must be a finite number.`;
  if (gives !== 'windows') {
    if (!Array.isArray(outcome.trace))
      return `An evaluator that gives ${gives} must put a \`trace\` in each feasible outcome.`;
    const at = outcome.trace.findIndex((value) => !Number.isFinite(value));
    return at < 0 ? undefined : `Value ${at} of a trace is ${outcome.trace[at]}; it must be a finite number.`;
  }
  if (!Array.isArray(outcome.windows))
    return 'An evaluator that gives windows must put `windows` in each feasible outcome.';
  for (let index = 0; index < outcome.windows.length; index++) {
    const window = outcome.windows[index];
    if (window.length !== features.length)
      return `Window ${index} has ${window.length} values for ${features.length} features.`;
    for (let column = 0; column < window.length; column++) {
      if (Number.isFinite(window[column])) continue;
      return `The feature ${features[column]} is ${window[column]} in window ${index}; it must be a finite number. Look for 0 / 0, or a misspelt name.`;
    }
  }
  return undefined;
}
