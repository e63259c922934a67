import { Random } from '../core/random.ts';
import type { Manor } from '../envs/manor/manor.ts';
import { DEFAULT_LIGHT_RELIEF } from '../envs/manor/tension.ts';
import { PLAYTHROUGH_FEATURES } from '../evaluators/manor/playthrough/features.ts';
import { Playthrough } from '../evaluators/manor/playthrough/playthrough.ts';
import { type Player, playerFactory } from '../evaluators/manor/playthrough/styles.ts';
import { Telemetry, WINDOW_SECONDS } from '../evaluators/manor/playthrough/telemetry.ts';
import { LIVE_STEPS_A_SECOND, type LiveGame } from './live-game.ts';

/** The playthrough that scores designs, in finer steps, with the player's controls as its input. */
export function liveManor(manor: Manor, seed: number): LiveGame<Playthrough> {
  const game = new Playthrough(manor, seed, { stepsPerSecond: LIVE_STEPS_A_SECOND });
  const telemetry = new Telemetry(DEFAULT_LIGHT_RELIEF);
  telemetry.sample(game);
  let simulated: Player | undefined;
  return {
    simulation: game,
    controls: ['forward', 'sideways', 'turn', 'sprint', 'use'],
    stepsPerSecond: game.stepsPerSecond,
    get steps() {
      return game.steps;
    },
    get over() {
      return game.over;
    },
    events: game.events,
    windows: telemetry.windows,
    features: PLAYTHROUGH_FEATURES,
    // The first window is the moment before play.
    windowSpan: (index) => [Math.max(0, index - 1) * WINDOW_SECONDS, index * WINDOW_SECONDS],
    step([forward, sideways, turn, sprint, use]) {
      if (game.over) return;
      game.step({ forward, sideways, turn, sprint: sprint > 0, use: use > 0 });
      telemetry.sample(game);
    },
    simulatedInput() {
      simulated ??= playerFactory('exploring')(game, new Random(seed, 'player'));
      const { forward, sideways, turn, sprint, use } = simulated.act();
      return [forward, sideways, turn, Number(sprint), Number(use)];
    },
    status: () => ({
      x: game.player.x,
      y: game.player.y,
      room: game.player.room,
      health: game.health,
      stamina: game.stamina,
      deaths: game.deaths,
    }),
  };
}
