import { grouped } from '../../core/grouped.ts';
import type { Random } from '../../core/random.ts';
import { rouletteWheel } from '../../core/roulette.ts';
import type { BankSound } from '../sound.ts';

/** Each takes `count` different sounds, no more than there are, from sounds that are ranked highest first. */
type Selection = (ranked: readonly BankSound[], count: number, random: Random) => BankSound[];

/** Every instrument starts with an equal chance, which is halved each time that it is chosen. */
const roulette: Selection = (ranked, count, random) => {
  const instruments = [...grouped(ranked, ({ instrument }) => instrument).values()];
  const wheel = instruments.map((sounds) => ({ chance: 1, sounds }));
  return Array.from({ length: count }, () => {
    const slots = wheel.filter(({ sounds }) => sounds.length > 0);
    const spin = rouletteWheel(
      slots.map(({ chance }) => chance),
      random,
    );
    const slot = slots[spin()];
    slot.chance /= 2;
    return slot.sounds.splice(random.int(slot.sounds.length), 1)[0];
  });
};

export const SELECTIONS = {
  'hall-of-fame': (ranked, count) => ranked.slice(0, count),
  'inverse-hall-of-fame': (ranked, count) => ranked.slice(ranked.length - count),
  equidistant: (ranked, count) =>
    Array.from({ length: count }, (_, at) => ranked[Math.floor((at * ranked.length) / count)]),
  random: (ranked, count, random) => random.shuffled(ranked).slice(0, count),
  instrument: roulette,
} satisfies Record<string, Selection>;
