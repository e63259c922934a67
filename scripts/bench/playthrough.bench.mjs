import { randomDesigns } from '../../dist/core/rollout.js';
import { ManorEnv } from '../../dist/envs/manor/env.js';
import { playthroughEvaluator } from '../../dist/evaluators/manor/playthrough/evaluator.js';
import { PLAYER_STYLES } from '../../dist/evaluators/manor/playthrough/styles.js';
import { printTable, timeInterleaved } from './support/measure.mjs';

const brief = { rooms: 8, branches: 2, light: 0.5 };
const frame = Array(brief.rooms).fill(1);
const manors = randomDesigns(new ManorEnv({ ...brief, width: 14, height: 14, frame }), 200, 1);
const tasks = Object.fromEntries(
  PLAYER_STYLES.map((style) => {
    const evaluator = playthroughEvaluator(brief, { style, modelled: false });
    // Nothing is kept between games, so each pays for its manor's set-up.
    const endOf = (manor, seed) =>
      evaluator.evaluate([manor], seed)[0].events.findLast(({ event }) => event === 'playerEnd');
    return [style, () => manors.map(endOf)];
  }),
);
const seconds = await timeInterleaved(tasks, { rounds: 5 });
printTable([
  ...PLAYER_STYLES.flatMap((style) => {
    const ends = tasks[style]();
    const played = ends.reduce((sum, { time }) => sum + time, 0);
    const finished = ends.filter(({ ending }) => ending === 'objective').length;
    return [
      {
        figure: `${style}: speed`,
        unit: 'x real time',
        value: played / seconds[style].median,
        atLeast: 20000,
      },
      { figure: `${style}: mean game`, unit: 's', value: played / ends.length },
      { figure: `${style}: reach the objective`, unit: '%', value: (100 * finished) / ends.length },
    ];
  }),
  { figure: 'peak memory', unit: 'MB', value: process.resourceUsage().maxRSS / 1024, atMost: 300 },
]);
