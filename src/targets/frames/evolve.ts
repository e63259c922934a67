import type { Random } from '../../core/random.ts';
import { rouletteWheel } from '../../core/roulette.ts';
import { type Frame, LEVELS, MAX_TENSION, TENSION_STEP } from './aesthetics.ts';

const POPULATION = 100;
const GENERATIONS = 100;
const MUTATION_RATE = 0.2;
const REFINEMENTS_PER_ROOM = 250;

export interface Scored {
  readonly frame: Frame;
  readonly fitness: number;
}
type Fitness = (frame: Frame) => number;

const anyTension = (random: Random): number => random.int(LEVELS) * TENSION_STEP;

/** The published genetic algorithm. It has no elitism, so the best frame ever seen is kept aside. */
export function evolve(fitness: Fitness, rooms: number, random: Random): Scored {
  let best: Scored = { frame: [], fitness: -1 };
  const generation = (make: () => Frame): Scored[] =>
    Array.from({ length: POPULATION }, () => {
      const frame = make();
      const scored = { frame, fitness: fitness(frame) };
      if (scored.fitness > best.fitness) best = scored;
      return scored;
    });
  let population = generation(() => Array.from({ length: rooms }, () => anyTension(random)));
  for (let done = 0; done < GENERATIONS; done++) {
    const parents = population;
    const spin = rouletteWheel(
      parents.map((parent) => parent.fitness),
      random,
    );
    population = generation(() => offspring(parents[spin()].frame, parents[spin()].frame, random));
  }
  return best;
}

function offspring(first: Frame, second: Frame, random: Random): Frame {
  const cut = 1 + random.int(first.length - 1);
  const child = first.map((value, room) => (room < cut ? value : second[room]));
  if (random.next() < MUTATION_RATE) {
    const room = random.int(child.length);
    const moved = child[room] + random.pick([-TENSION_STEP, TENSION_STEP]);
    if (moved >= 0 && moved <= MAX_TENSION) child[room] = moved;
  }
  return child;
}

/**
 * Hill climbing, since 100 generations of quarter steps leave a long frame close to noise.
 * Equally fit frames are accepted, to cross plateaus.
 */
export function refine(start: Scored, fitness: Fitness, random: Random): Scored {
  let best = start;
  for (let tried = 0; tried < REFINEMENTS_PER_ROOM * start.frame.length; tried++) {
    const frame = neighbour(best.frame, random);
    const score = fitness(frame);
    if (score >= best.fitness) best = { frame, fitness: score };
  }
  return best;
}

/** One room gets a new tension, or repeats another's, or moves elsewhere. */
function neighbour(frame: Frame, random: Random): Frame {
  const next = [...frame];
  const room = random.int(next.length);
  const move = random.int(4);
  if (move < 2) next[room] = anyTension(random);
  else {
    const [removed] = next.splice(room, 1);
    const place = random.int(frame.length);
    next.splice(place, 0, move === 2 ? removed : frame[place]);
  }
  return next;
}
