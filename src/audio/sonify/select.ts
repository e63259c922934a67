import type { Random } from '../../core/random.ts';
import type { BankSound } from '../sound.ts';

/** Each takes `count` different sounds, no more than there are, from sounds that are ranked highest first. */
type Selection = (ranked: readonly BankSound[], count: number, random: Random) => BankSound[];

/** Every instrument starts with an equal chance, which is halved each time that it is chosen. */
const roulette: Selection = (ranked, count, random) => {
  const wheel = new Map<string | undefined, { chance: number; sounds: BankSound[] }>();
  for (const sound of ranked) {
    if (!wheel.has(sound.instrument)) wheel.set(sound.instrument, { chance: 1, sounds: [] });
    wheel.get(sound.instrument)?.sounds.push(sound);
  }
  return Array.from({ length: count }, () => {
    const slots = [...wheel.values()].filter(({ sounds }) => sounds.length > 0);
    let left = random.next() * slots.reduce((sum, { chance }) => sum + chance, 0);
    const slot =
      slots.find(({ chance }) => {
        left -= chance;
        return left < 0;
      }) ?? slots[0];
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
