import type { Evaluator, Outcome } from '../../../core/evaluator.ts';
import type { Manor } from '../../../envs/manor/manor.ts';
import { routesOf } from '../../../envs/manor/routes.ts';
import { CUT_OFF, type ManorBrief, structuralPenalty } from '../rooms.ts';
import { PLAYTHROUGH_FEATURES } from './features.ts';
import { playerFactory } from './styles.ts';
import { Telemetry } from './telemetry.ts';
import { play, type WalkOptions } from './walk.ts';

/** Plays each manor once. With `modelled`, an affect model is to score the windows; otherwise the room rule does. */
export function playthroughEvaluator(
  brief: ManorBrief,
  options: WalkOptions & { readonly modelled: boolean },
): Evaluator<Manor> {
  const walk = { ...options, style: playerFactory(options.style) };
  const outcomeOf = (manor: Manor, seed: number): Outcome => {
    const routes = routesOf(manor);
    if (routes.path.length === 0) return CUT_OFF;
    const telemetry = new Telemetry(brief.light);
    const { events } = play(manor, seed, walk, (game) => telemetry.sample(game));
    const { windows, labels, trace } = telemetry;
    const played = { feasible: true, windows, labels, events } as const;
    return options.modelled ? played : { ...played, trace, penalty: structuralPenalty(routes, brief) };
  };
  return {
    ...(options.modelled ? { gives: 'windows' } : { gives: 'levels', axis: 'places' }),
    features: PLAYTHROUGH_FEATURES,
    evaluate: (manors, seed) => manors.map((manor) => outcomeOf(manor, seed)),
  };
}
