import { COUNTDOWN_SECONDS, Race } from '../../../src/evaluators/racetrack/race.ts';

const straights = (count) => Array(count).fill('straight');

/** A thin anticlockwise circuit whose first side holds `pieces`, which are `tiles` long. */
export const circuit = (pieces, tiles = pieces.length) => ({
  pieces,
  closure: ['left', 'left', ...straights(tiles + 1), 'left', 'left'],
});

export const SHORT = circuit([]);
export const LONG = circuit(straights(60));
export const WITH_LOOP = circuit(['straight', 'loop', 'straight'], 5);
export const WITH_BRIDGE = circuit(['straight', 'bridge', 'straight'], 5);

export const holding =
  (throttle, steering = 0) =>
  () => ({ drive: (_view, controls) => Object.assign(controls, { throttle, steering }) });

/** Runs on for some seconds, and gives the player's state after each step. */
export function run(race, seconds) {
  const states = [];
  for (let step = 0; step < seconds * race.stepsPerSecond && !race.over; step++) {
    race.step();
    states.push({ ...race.car, crashing: race.car.crashing });
  }
  return states;
}

/** A race whose countdown has just ended. */
export function started(track, driver, stepsPerSecond) {
  const race = new Race(track, 1, { driver, stepsPerSecond });
  run(race, COUNTDOWN_SECONDS);
  return race;
}

/** The same, with the opponents moved to the far side of the circuit. */
export function alone(track, driver, stepsPerSecond) {
  const race = started(track, driver, stepsPerSecond);
  const tile = race.course.tiles.at(-3);
  race.opponents.forEach((car, index) => {
    Object.assign(car, { tile, x: tile.entryX - 8 * index, y: tile.entryY, headingX: -1 });
  });
  return race;
}
