import { InputError, quote } from '../../core/errors.ts';
import { Random } from '../../core/random.ts';
import { AESTHETICS, type Frame, fitnessOf, type Wish } from './aesthetics.ts';
import { evolve, refine } from './evolve.ts';
import { readSentence, writeSentence } from './sentence.ts';

const MIN_ROOMS = 2;
const MAX_ROOMS = 300;

export interface FrameRequest {
  /** Such as "I want an experience with a cliffhanger". Without one, the seed picks. */
  readonly sentence?: string;
  /** From 2 to 300; 8 by default. */
  readonly rooms?: number;
  /** 1 by default. */
  readonly seed?: number;
}

export interface FrameResult {
  /** Each room's tension: 0..3 in steps of 0.25. */
  readonly frame: number[];
  /** The sentence as it was understood. */
  readonly text: string;
  readonly aesthetics: string[];
  readonly operator: Wish['operator'];
  /** The product ("and") or sum ("or") of the aesthetics' scores, each 0..1. */
  readonly fitness: number;
  readonly seed: number;
}

/** Evolves a tension frame that has the aesthetics of a sentence. */
export function frame({ sentence, rooms = 8, seed = 1, ...others }: FrameRequest = {}): FrameResult {
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new InputError(
      `frame() has no option ${quote(unknown)}. Give an object with sentence, rooms or seed.`,
    );
  }
  if (!Number.isInteger(rooms) || rooms < MIN_ROOMS || rooms > MAX_ROOMS) {
    throw new InputError(
      `A frame cannot have ${quote(rooms)} rooms. Give a whole number from ${MIN_ROOMS} to ${MAX_ROOMS}.`,
    );
  }
  if (!Number.isSafeInteger(seed) || seed < 0)
    throw new InputError(`The seed is ${quote(seed)}. Give a whole number from 0.`);
  if (sentence !== undefined && typeof sentence !== 'string') {
    throw new InputError(`The sentence ${quote(sentence)} is not text. Give one such as "cliffhanger".`);
  }
  const wish = sentence === undefined ? pickWish(rooms, new Random(seed, 'wish')) : readSentence(sentence);
  const text = writeSentence(wish);
  const needs = wish.aesthetics.map(({ minRooms }) => minRooms);
  const needed = wish.operator === 'and' ? Math.max(...needs) : Math.min(...needs);
  if (rooms < needed) throw new InputError(`${quote(text)} needs at least ${needed} rooms, not ${rooms}.`);

  const random = new Random(seed, 'frame');
  const fitness = (candidate: Frame): number => fitnessOf(wish, candidate);
  const best = refine(evolve(fitness, rooms, random), fitness, random);
  if (best.fitness === 0) {
    throw new InputError(
      `No frame of ${rooms} rooms fits ${quote(text)} Give more rooms, or fewer aesthetics.`,
    );
  }
  const aesthetics = wish.aesthetics.map(({ name }) => name);
  return { frame: [...best.frame], text, aesthetics, operator: wish.operator, fitness: best.fitness, seed };
}

/** One aesthetic or two. "And" is picked only where the rooms can hold one after the other. */
function pickWish(rooms: number, random: Random): Wish {
  const aesthetics = random
    .shuffled(AESTHETICS.filter(({ minRooms }) => minRooms <= rooms))
    .slice(0, 1 + random.int(2));
  const fits = aesthetics.reduce((sum, { minRooms }) => sum + minRooms, 0) <= rooms;
  const opposed = aesthetics.every(({ name }) => name === 'escalating' || name === 'decreasing');
  const either = aesthetics.length > 1 && (!fits || opposed || random.next() < 0.5);
  return { aesthetics, operator: either ? 'or' : 'and' };
}
