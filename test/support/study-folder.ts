import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Random } from '../../src/core/random.ts';
import { toCsv } from '../../src/io/csv.ts';
import { madeUpSkin } from './skin.ts';

export const SENSOR_START = 1_700_000_000;
const [SECONDS, PAUSE] = [90, 20];

/** One play: rooms in a ring, an annotation that follows their tension by `effect`, and skin responses likewise. */
function simulatedPlay(random, effect) {
  const rooms = [];
  for (let time = 0; time < SECONDS - 8; time += 6 + random.int(5))
    rooms.push({ time, tension: random.int(7) / 2 });
  const events = Array.from({ length: SECONDS + 1 }, (_, time) => {
    const room = rooms.findIndex((entered) => entered.time === time);
    const place = [Math.cos, Math.sin].map((part) => (12 + 9 * part(time / 15) + random.normal()).toFixed(2));
    return [time, ...(room < 0 ? ['', '', ''] : ['room', room, rooms[room].tension]), ...place];
  });
  let wander = 0;
  const annotation = Array.from({ length: 4 * SECONDS + 1 }, (_, at) => {
    wander += 0.07 * random.normal();
    const { tension } = rooms.findLast(({ time }) => time <= Math.max(0, at / 4 - 1));
    return [at / 4, Number((wander + effect * tension).toFixed(4))];
  });
  const responses = rooms.map(({ time, tension }) => ({
    onset: time + 2,
    amplitude: 0.05 + 0.3 * random.next() + 0.3 * effect * tension,
  }));
  return { events, annotation, responses };
}

/** Writes a study of simulated participants, two sessions each, in the layout of docs/study-files.md. */
export async function writeSimulatedStudy(folder, { participants = 12, effect = 1, seed = 1 } = {}) {
  const random = new Random(seed, 'study folder');
  const sessions = [];
  for (let person = 1; person <= participants; person++) {
    const id = `simulated-${person}`;
    await mkdir(join(folder, id), { recursive: true });
    const write = (name, text) => writeFile(join(folder, id, name), text);
    const skin = [];
    for (const [at, level] of ['hall', 'cellar'].entries()) {
      const { events, annotation, responses } = simulatedPlay(random, effect);
      const offset = PAUSE + at * (SECONDS + PAUSE);
      const start = SENSOR_START + offset;
      sessions.push([id, level, (person + at) % 2 ? 'ranked' : 'none', at + 1, start, start + SECONDS]);
      skin.push(...responses.map(({ onset, amplitude }) => ({ onset: onset + offset, amplitude })));
      await write(`${at + 1}-events.csv`, toCsv(['time', 'event', 'room', 'intended', 'x', 'y'], events));
      await write(`${at + 1}-annotation.csv`, toCsv(['time', 'value'], annotation));
    }
    const { rate, values } = madeUpSkin(skin, 2 * SECONDS + 3 * PAUSE, random);
    await write('eda.csv', [SENSOR_START, rate, ...values].map((value) => `${value.toFixed(6)}\n`).join(''));
  }
  await writeFile(
    join(folder, 'sessions.csv'),
    toCsv(['participant', 'level', 'condition', 'order', 'start', 'end'], sessions),
  );
}
