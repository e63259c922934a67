import { design } from 'edrl';
import { walkedLine } from '../../dist/evaluators/manor/playthrough/walk.js';
import { openSoundKit } from '../../dist/experiment/soundscape.js';
import { renderWalk, scoreRooms } from '../../dist/games/manor/soundscape.js';
import { printTable, timeInterleaved } from './support/measure.mjs';

const { content } = await design({ game: 'manor' });
const { bank, options } = await openSoundKit({ sounds: true });
const rooms = scoreRooms(content, 0.5, bank, options, 1);
const walk = walkedLine(content, 0, { style: 'exploring' });
const seconds = walk.at(-1).time;
const tenWalks = Array.from({ length: 10 }, (_, lap) =>
  walk.map((point) => ({ ...point, time: point.time + lap * seconds })),
).flat();
const { one, ten } = await timeInterleaved(
  {
    one: () => renderWalk(content, rooms, walk, options),
    ten: () => renderWalk(content, rooms, tenWalks, options),
  },
  { rounds: 3 },
);
printTable([
  {
    figure: `rendering ${Math.round(seconds)} s, synthesis included`,
    unit: 'x real time',
    value: seconds / one.median,
    atLeast: 50,
  },
  {
    figure: 'ten times the audio',
    unit: 's',
    value: ten.median,
    peer: 'once',
    peerValue: one.median,
    atMost: 11,
  },
  { figure: 'peak memory', unit: 'MB', value: process.resourceUsage().maxRSS / 1024, atMost: 500 },
]);
