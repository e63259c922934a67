import { z } from 'zod';
import { bundledRaceModel } from '../../affect/models/bundled.ts';
import { assertCanKeep, continuing } from '../../core/completion.ts';
import { defineGame } from '../../core/define-game.ts';
import type { Evaluator, Outcome } from '../../core/evaluator.ts';
import type { Game } from '../../core/game.ts';
import { RacetrackEnv } from '../../envs/racetrack/env.ts';
import type { GridSize } from '../../envs/racetrack/grid.ts';
import { parseRacetrack } from '../../envs/racetrack/parse.ts';
import { countPieces, trackFault } from '../../envs/racetrack/rules.ts';
import { MAX_PIECES, PIECES, type Racetrack } from '../../envs/racetrack/track.ts';
import { drivenLine } from '../../evaluators/racetrack/driven-line.ts';
import type { DriverFactory } from '../../evaluators/racetrack/driver.ts';
import { DRIVERS } from '../../evaluators/racetrack/drivers.ts';
import { raceEvaluator } from '../../evaluators/racetrack/evaluator.ts';
import { drawTrack } from './picture.ts';

const side = z.int().min(1).max(2000).optional();
const options = {
  pieces: z.int().min(1).max(MAX_PIECES).default(10).describe('Pieces that the designer lays'),
  width: side.describe('Tiles from west to east; no limit by default'),
  height: side.describe('Tiles from south to north; no limit by default'),
  driver: z
    .enum(['checkpoint', 'beginners', 'excited', 'unexcited'])
    .default('checkpoint')
    .describe('Who drives; a cluster of one of these names picks its own'),
};

function circuitsOnly(race: Evaluator<Racetrack>, size: GridSize): Evaluator<Racetrack> {
  return {
    ...race,
    evaluate: (tracks, seed) =>
      tracks.map((track) => {
        const reason = trackFault(track, size);
        return reason ? { feasible: false, reason } : (race.evaluate([track], seed) as Outcome[])[0];
      }),
  };
}

/** The racetrack game with a driver of your own at the wheel, in place of the option `driver`. */
export const racetrackWith = (own: { driver?: DriverFactory }): Game<Racetrack, typeof options> =>
  defineGame({
    name: 'racetrack',
    description: 'A rally circuit of straights, turns, loops and bridges, raced against three opponents.',
    feeling: 'arousal',
    options,
    defaultTarget: 'fluctuating',
    bundledModel: bundledRaceModel,
    createEnv: (settings) => new RacetrackEnv(settings),
    createEnvFrom: ({ pieces }, settings) =>
      continuing(
        new RacetrackEnv(settings),
        pieces.map((piece) => PIECES.indexOf(piece)),
        `Raise --set pieces to ${pieces.length + 1} or more`,
      ),
    keepFirst({ pieces }, count) {
      assertCanKeep(count, 0, pieces.length, 'pieces');
      return parseRacetrack({ pieces: pieces.slice(0, count) }, {}, () => {});
    },
    clusterOptions: (cluster) => (Object.hasOwn(DRIVERS, cluster) ? { driver: cluster } : {}),
    createEvaluator: ({ driver, ...size }) =>
      circuitsOnly(raceEvaluator({ driver: own.driver ?? DRIVERS[driver] }), size),
    parseContent: parseRacetrack,
    measure(track) {
      const { straights, turns, loops, bridges, closure } = countPieces(track);
      return {
        simpleTiles: straights + turns + closure,
        eventTiles: loops + bridges,
        loops,
        bridges,
        closure,
      };
    },
    draw: (track, { trace, seed }, { driver }) => [
      {
        name: 'track',
        caption: 'The track from above, with the driven line coloured by the predicted change in arousal.',
        svg: drawTrack(track, drivenLine(track, seed, { driver: own.driver ?? DRIVERS[driver] }), trace),
      },
    ],
  });

export const racetrack = racetrackWith({});
