import {
  EAST,
  type House,
  NORTH,
  OUTSIDE,
  type Point,
  SOUTH,
  type Spot,
  WEST,
} from '../../../play/scenery.ts';

/** One tile's length of a room's edge. The point is its middle. */
export interface Edge extends Point {
  /** The direction into the room. */
  readonly inward: Point;
  readonly isDoor: boolean;
}

const SIDES = [
  [EAST, 1, 0],
  [SOUTH, 0, 1],
  [WEST, -1, 0],
  [NORTH, 0, -1],
];

/** The walls and doorways round a room's tiles, read from what the simulation lets bodies cross. */
export function edgesOf(house: House, spots: readonly Spot[]): Edge[] {
  return spots.flatMap(({ x, y, room }) =>
    SIDES.flatMap(([side, byX, byY]) => {
      const open = (house.open[house.tileAt(x, y)] & side) !== 0;
      const beyond = open ? house.manor.tiles[house.tileAt(x + byX, y + byY)] : OUTSIDE;
      if (beyond === room) return [];
      return [{ x: x + byX / 2, y: y + byY / 2, inward: { x: -byX, y: -byY }, isDoor: open }];
    }),
  );
}

export const BEHAVIOUR_COLOURS = {
  patrolling: '#bfe6ff',
  seeking: '#ffb52e',
  chasing: '#ff2a1a',
  attacking: '#ff2a1a',
};
export const OBJECTIVE_COLOUR = '#5dffc0';
export const ITEM_COLOUR = '#ffd75e';

/** A candle's brightness, about 1. */
export const flicker = (time: number, phase: number): number =>
  1 + 0.09 * Math.sin(11 * time + 3 * phase) + 0.06 * Math.sin(17.3 * time + phase);
