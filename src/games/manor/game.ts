import { z } from 'zod';
import { defineGame } from '../../core/define-game.ts';
import { InputError, quote } from '../../core/errors.ts';
import type { Game, Picture } from '../../core/game.ts';
import type { Target } from '../../core/target.ts';
import { resample } from '../../core/trace.ts';
import { ManorEnv } from '../../envs/manor/env.ts';
import { MAX_PATH_ROOMS } from '../../envs/manor/fit.ts';
import { keepFirstRooms } from '../../envs/manor/keep.ts';
import { MAX_SIDE, MAX_TENSION, type Manor } from '../../envs/manor/manor.ts';
import { parseManor } from '../../envs/manor/parse.ts';
import { routesOf } from '../../envs/manor/routes.ts';
import { DEFAULT_LIGHT_RELIEF } from '../../envs/manor/tension.ts';
import { bestFit } from '../../evaluators/manor/best-fit.ts';
import { playthroughEvaluator } from '../../evaluators/manor/playthrough/evaluator.ts';
import type { PlayerFactory } from '../../evaluators/manor/playthrough/styles.ts';
import { walkedLine } from '../../evaluators/manor/playthrough/walk.ts';
import { roomsEvaluator } from '../../evaluators/manor/rooms.ts';
import { bestCompletion } from './best-completion.ts';
import { drawHeatMap, drawManor } from './picture.ts';
import { sonanciaDesigner } from './sonancia/designer.ts';

const PRESET_ROOMS = 8;
const HEAT_MAP_PLAYS = 20;

const side = z.int().min(3).max(MAX_SIDE).default(14);
const options = {
  width: side.describe('Tiles from west to east'),
  height: side.describe('Tiles from north to south'),
  rooms: z
    .int()
    .min(2)
    .max(MAX_PATH_ROOMS)
    .optional()
    .describe("Rooms on the path; by default the target's length, or 8"),
  branches: z
    .int()
    .min(0)
    .max(100)
    .default(2)
    .describe('The fewest branches off the path that go unpenalised'),
  light: z
    .number()
    .min(0)
    .max(3)
    .multipleOf(0.01)
    .default(DEFAULT_LIGHT_RELIEF)
    .describe('Tension that a light takes off, in hundredths at finest'),
  evaluator: z.enum(['rooms', 'playthrough']).default('rooms').describe('How a manor is scored'),
  style: z
    .enum(['direct', 'exploring', 'cautious'])
    .default('exploring')
    .describe('How the simulated player plays'),
};

function asFrame(target: Target, { rooms }: { rooms?: number }): Target {
  const outside = target.values.findIndex((value) => value < 0 || value > MAX_TENSION);
  if (outside >= 0) {
    throw new InputError(
      `Value ${outside + 1} of the frame ${quote(target.name)} is ${target.values[outside]}. Tension runs from 0 to ${MAX_TENSION}: scale the frame to fit.`,
    );
  }
  return rooms === undefined ? target : { ...target, values: resample(target.values, rooms) };
}

/** The manor game with a simulated player of your own, in place of the option `style`. */
export const manorWith = ({ player }: { player?: PlayerFactory }): Game<Manor, typeof options> =>
  defineGame({
    name: 'manor',
    description: 'A haunted manor of rooms, monsters and lights, with a path to an objective.',
    feeling: 'tension',
    options,
    defaultTarget: 'zig-zag',
    demoOptions: { evaluator: 'playthrough' },
    designers: [sonanciaDesigner],
    targetLength: ({ rooms = PRESET_ROOMS }) => rooms,
    prepareTarget: asFrame,
    bestPossible: ({ evaluator, light }, { values }) =>
      evaluator === 'rooms' ? bestFit(values, light) : undefined,
    createEnv: (settings, { values }) => new ManorEnv({ ...settings, frame: values }),
    createEnvFrom: (from, settings, { values }) => new ManorEnv({ ...settings, frame: values, from }),
    bestPossibleFrom: (from, settings, { values }) =>
      settings.evaluator === 'rooms' ? bestCompletion(from, { ...settings, frame: values }) : undefined,
    keepFirst: keepFirstRooms,
    createEvaluator({ evaluator, branches, light, style }, { target, modelled }) {
      const brief = { rooms: target.values.length, branches, light };
      if (evaluator === 'playthrough')
        return playthroughEvaluator(brief, { style: player ?? style, modelled });
      if (!modelled) return roomsEvaluator(brief);
      throw new InputError(
        'The rooms evaluator follows a rule, and uses no corpus or model. Add --evaluator playthrough.',
      );
    },
    parseContent: parseManor,
    measure(content) {
      const { rooms, branches, path } = routesOf(content);
      return {
        rooms: rooms.length,
        branches,
        monsters: content.monsters.length,
        lights: content.lights.length,
        pathRooms: path.length,
      };
    },
    draw(content, { seed }, { light, style }): Picture[] {
      const walks = Array.from({ length: HEAT_MAP_PLAYS }, (_, play) =>
        walkedLine(content, seed + play, { style: player ?? style }),
      );
      return [
        {
          name: 'manor',
          caption: 'The floor plan, with the critical path and the tension of each room.',
          svg: drawManor(content, { light }),
        },
        {
          name: 'heat-map',
          caption: `Where ${HEAT_MAP_PLAYS} simulated players spent their time.`,
          svg: drawHeatMap(content, walks),
        },
      ];
    },
  });

export const manor = manorWith({});
