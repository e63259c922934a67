import { Random } from '../../core/random.ts';
import { type Box, boxesInRows, capacity, cutIntoBoxes, footprint } from './partition.ts';

export const SIDES = ['north', 'east', 'south', 'west'] as const;

export interface PlotSize {
  readonly width: number;
  readonly height: number;
  readonly rooms: number;
  readonly branches: number;
}

/** A house's footprint, cut into the boxes that a designer turns into rooms. */
export interface Plot {
  readonly boxes: readonly Box[];
  /** By box: those with a wall wide enough for a door, and on which of its sides they lie. */
  readonly neighbours: readonly (readonly { readonly box: number; readonly side: number }[])[];
  /** By box: whether it stays outside if the designer does not use it. That gives a house wings. */
  readonly garden: readonly boolean[];
  /** One way through as many boxes as the path has rooms. Its first box is the entrance. */
  readonly way: readonly number[];
}

const DOOR_WALL = 2;
/** Boxes beyond those asked for give the path a choice of ways, and room for branches. */
const SPARE_SHARE = 0.25;
const CUTTING_TRIES = 12;
const GARDEN_CHANCE = 0.6;
/** Boxes with this many free neighbours or more count as equally free. */
const WIDE_OPEN = 8;
const NO_RANK = 2 ** 20;

function sideOf(from: Box, to: Box): number | undefined {
  const overlapX = Math.min(from.x + from.width, to.x + to.width) - Math.max(from.x, to.x);
  const overlapY = Math.min(from.y + from.height, to.y + to.height) - Math.max(from.y, to.y);
  if (overlapY === 0 && overlapX >= DOOR_WALL) return to.y < from.y ? 0 : 2;
  if (overlapX === 0 && overlapY >= DOOR_WALL) return to.x > from.x ? 1 : 3;
  return undefined;
}

function neighboursOf(boxes: readonly Box[]): Plot['neighbours'] {
  const neighbours = boxes.map((): { box: number; side: number }[] => []);
  for (let first = 0; first < boxes.length; first++) {
    for (let second = 0; second < first; second++) {
      const side = sideOf(boxes[first], boxes[second]);
      if (side === undefined) continue;
      neighbours[first].push({ box: second, side });
      neighbours[second].push({ box: first, side: (side + 2) % 4 });
    }
  }
  return neighbours;
}

/**
 * Lengthens `way` to `length` boxes, through `first` and other free ones, if a short search can. It tries the
 * box with the fewest free neighbours first (Warnsdorff's rule), which seldom needs to turn back.
 */
export function findWay(
  neighbours: Plot['neighbours'],
  taken: Uint8Array,
  way: number[],
  first: number,
  length: number,
): number[] | undefined {
  let patience = 3 * (length - way.length) + 10;
  const freedom = (box: number): number => {
    let free = 0;
    for (const next of neighbours[box]) free += 1 - taken[next.box];
    return Math.min(free, WIDE_OPEN);
  };
  const enter = (box: number): boolean => {
    way.push(box);
    if (way.length === length) return true;
    taken[box] = 1;
    const around = neighbours[box];
    let found = false;
    // A rank is freedom, then the place among the neighbours. Only the last box may be a dead end.
    for (let least = way.length === length - 1 ? 0 : around.length; !found && patience > 0; ) {
      let best = NO_RANK;
      for (let at = 0; at < around.length; at++) {
        if (taken[around[at].box]) continue;
        const rank = freedom(around[at].box) * around.length + at;
        if (rank >= least && rank < best) best = rank;
      }
      if (best === NO_RANK) break;
      patience--;
      least = best + 1;
      found = enter(around[best % around.length].box);
    }
    taken[box] = 0;
    if (!found) way.pop();
    return found;
  };
  return enter(first) ? way : undefined;
}

/** The plot of a seed. The grid must have the capacity for the rooms and branches. */
export function makePlot({ width, height, rooms, branches }: PlotSize, seed: number): Plot {
  const random = new Random(seed, 'plot');
  const needed = rooms + branches;
  const wanted = needed + 1 + Math.ceil(needed * SPARE_SHARE);
  const whole = footprint(width, height, wanted);
  const isOuter = (box: Box): boolean =>
    box.x === whole.x ||
    box.y === whole.y ||
    box.x + box.width === whole.x + whole.width ||
    box.y + box.height === whole.y + whole.height;
  for (let tries = 0; tries < CUTTING_TRIES; tries++) {
    const boxes = cutIntoBoxes(whole, wanted, random);
    if (boxes.length < needed) continue;
    const neighbours = neighboursOf(boxes);
    const entrance = random.pick([...boxes.keys()].filter((box) => isOuter(boxes[box])));
    const way = findWay(neighbours, new Uint8Array(boxes.length), [], entrance, rooms);
    if (way)
      return {
        boxes,
        neighbours,
        garden: boxes.map((box) => isOuter(box) && random.next() < GARDEN_CHANCE),
        way,
      };
  }
  const boxes = boxesInRows(width, height, Math.min(wanted, capacity(width, height)));
  return {
    boxes,
    neighbours: neighboursOf(boxes),
    garden: boxes.map(() => false),
    way: [...boxes.keys()].slice(0, rooms),
  };
}
