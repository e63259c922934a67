export const OUTSIDE = -1;
export const MIN_ROOM_TILES = 5;
export const MAX_SIDE = 128;
export const MAX_TENSION = 3;

/** Rooms on a grid. Walls run between the tiles of different rooms, and take no room themselves. */
export interface Manor {
  readonly width: number;
  readonly height: number;
  /** The room of each tile, row by row from the north-west; -1 outside. */
  readonly tiles: readonly number[];
  readonly doors: readonly (readonly [number, number])[];
  readonly start: number;
  readonly objective: number;
  /** The rooms that hold one. */
  readonly monsters: readonly number[];
  readonly lights: readonly number[];
  readonly items: readonly number[];
}

export type Floor = Pick<Manor, 'width' | 'height' | 'tiles'>;

/** The ids of a floor's rooms, lowest first. */
export function roomsOf({ tiles }: Floor): number[] {
  const present: boolean[] = [];
  for (const room of tiles) if (room !== OUTSIDE) present[room] = true;
  const rooms: number[] = [];
  for (let room = 0; room < present.length; room++) if (present[room]) rooms.push(room);
  return rooms;
}
