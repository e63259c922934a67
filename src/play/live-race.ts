import type { PlayEvent } from '../core/evaluator.ts';
import type { Racetrack } from '../envs/racetrack/track.ts';
import { DRIVERS } from '../evaluators/racetrack/drivers.ts';
import { RACE_FEATURES, WINDOW_SECONDS } from '../evaluators/racetrack/features.ts';
import { Race } from '../evaluators/racetrack/race.ts';
import { Telemetry } from '../evaluators/racetrack/telemetry.ts';
import { type Input, LIVE_STEPS_A_SECOND, type LiveGame } from './live-game.ts';

const EVENTS = {
  crashing: 'crash',
  offRoad: 'offRoad',
  midAir: 'jump',
  looping: 'loop',
  respawned: 'respawn',
  finished: 'finish',
} as const;

/** The race that scores designs, in finer steps, with the player's controls as its input. */
export function liveRace(track: Racetrack, seed: number): LiveGame<Race> {
  let held: Input = [0, 0];
  const race = new Race(track, seed, {
    stepsPerSecond: LIVE_STEPS_A_SECOND,
    driver: () => ({
      drive(_view, controls) {
        [controls.throttle, controls.steering] = held;
      },
    }),
  });
  const { car } = race;
  const telemetry = new Telemetry(race);
  const simulated = { driver: DRIVERS.checkpoint(seed), controls: { throttle: 0, steering: 0 } };
  const events: (PlayEvent & { x: number; y: number })[] = [];
  const log = (event: string): number => events.push({ time: race.time, event, x: car.x, y: car.y });
  const flags = Object.keys(EVENTS) as (keyof typeof EVENTS)[];
  return {
    simulation: race,
    controls: ['throttle', 'steering'],
    stepsPerSecond: race.stepsPerSecond,
    get steps() {
      return race.steps;
    },
    get over() {
      return race.over;
    },
    events,
    windows: telemetry.windows,
    features: RACE_FEATURES,
    windowSpan: (index) => [index * WINDOW_SECONDS, (index + 1) * WINDOW_SECONDS],
    step(input) {
      if (race.over) return;
      held = input;
      const [before, { lap, standing }] = [flags.map((flag) => car[flag]), car];
      race.step();
      telemetry.sample();
      for (const [at, flag] of flags.entries()) if (car[flag] && !before[at]) log(EVENTS[flag]);
      if (car.lap > lap && !car.finished) log('lap');
      if (car.standing !== standing)
        log(standing < 0 ? 'start' : car.standing < standing ? 'overtake' : 'overtaken');
    },
    simulatedInput() {
      simulated.driver.drive(race, simulated.controls);
      return [simulated.controls.throttle, simulated.controls.steering];
    },
    status: () => ({ x: car.x, y: car.y, speed: car.speed, lap: car.lap, standing: car.standing }),
  };
}
