import { Random } from '../../src/core/random.ts';
import { decompose } from '../../src/study/eda/decompose.ts';
import { madeUpSkin } from './skin.ts';

const SECONDS = 90;

/** Simulated participants, whose annotation and skin follow each room's tension by `effect`, and otherwise wander. */
export function simulatedSessions(seed, { effect, participants = 12 }) {
  const random = new Random(seed, 'study');
  return Array.from({ length: participants }, (_, person) =>
    ['ranked', 'none'].map((condition, order) => {
      const intended = [];
      for (let time = 0; time < SECONDS - 8; time += 6 + 4 * random.next())
        intended.push({ time, value: random.int(7) / 2, place: String(intended.length) });
      let wander = 0;
      const felt = Array.from({ length: 2 * SECONDS }, (_, at) => {
        wander += 0.1 * random.normal();
        return wander + effect * intended.findLast(({ time }) => time <= Math.max(0, at / 2 - 1)).value;
      });
      const [least, most] = [Math.min(...felt), Math.max(...felt)];
      const responses = intended.map(({ time, value }) => ({
        onset: time + 2,
        amplitude: 0.05 + 0.3 * random.next() + 0.3 * effect * value,
      }));
      return {
        participant: `simulated-${person + 1}`,
        level: 'hall',
        condition,
        order: order + 1,
        seconds: SECONDS,
        events: intended.map(({ time }) => ({ time, event: 'room' })),
        intended,
        positions: [],
        annotation: { start: 0, rate: 2, values: felt.map((value) => (value - least) / (most - least)) },
        skin: {
          parts: decompose(madeUpSkin(responses, SECONDS, random, { rate: 2 })),
          clockAt: (time) => time,
        },
      };
    }),
  ).flat();
}
