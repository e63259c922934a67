import { type Floor, type Manor, OUTSIDE } from './manor.ts';

/** One tile's length of wall, as the tile on its west or north and the tile on its east or south. */
export type WallPiece = readonly [number, number];

export function wallKey(first: number, second: number): number {
  return Math.min(first, second) * 2 ** 15 + Math.max(first, second);
}

/** The wall between each two rooms that touch, by `wallKey`. */
export function sharedWalls({ width, tiles }: Floor): Map<number, WallPiece[]> {
  const walls = new Map<number, WallPiece[]>();
  const add = (tile: number, other: number): void => {
    if (tiles[other] === OUTSIDE || tiles[other] === tiles[tile]) return;
    const key = wallKey(tiles[tile], tiles[other]);
    const wall = walls.get(key);
    if (wall) wall.push([tile, other]);
    else walls.set(key, [[tile, other]]);
  };
  for (let tile = 0; tile < tiles.length; tile++) {
    if (tiles[tile] === OUTSIDE) continue;
    if ((tile + 1) % width !== 0) add(tile, tile + 1);
    if (tile + width < tiles.length) add(tile, tile + width);
  }
  return walls;
}

/** For each of a manor's doors, in order, the piece nearest to the middle of the shared wall. */
export function doorways(manor: Manor): WallPiece[] {
  const walls = sharedWalls(manor);
  const { width } = manor;
  const x = (piece: WallPiece): number => (piece[0] % width) + (piece[1] % width);
  const y = (piece: WallPiece): number => Math.floor(piece[0] / width) + Math.floor(piece[1] / width);
  return manor.doors.map(([first, second]) => {
    const wall = walls.get(wallKey(first, second)) as WallPiece[];
    const middleX = wall.reduce((sum, piece) => sum + x(piece), 0) / wall.length;
    const middleY = wall.reduce((sum, piece) => sum + y(piece), 0) / wall.length;
    const away = (piece: WallPiece): number => (x(piece) - middleX) ** 2 + (y(piece) - middleY) ** 2;
    return wall.reduce((best, piece) => (away(piece) < away(best) ? piece : best));
  });
}

/** Every unbroken patch of one room's tiles, found by flood fill. A sound room is one patch. */
export function patchesOf({ width, tiles }: Floor): { room: number; tiles: number[] }[] {
  const seen = new Uint8Array(tiles.length);
  const patches: { room: number; tiles: number[] }[] = [];
  for (let first = 0; first < tiles.length; first++) {
    const room = tiles[first];
    if (seen[first] || room === OUTSIDE) continue;
    const patch: number[] = [];
    const visit = (tile: number): void => {
      if (tile < 0 || tile >= tiles.length || seen[tile] || tiles[tile] !== room) return;
      seen[tile] = 1;
      patch.push(tile);
    };
    visit(first);
    for (const tile of patch) {
      if (tile % width > 0) visit(tile - 1);
      if ((tile + 1) % width > 0) visit(tile + 1);
      visit(tile - width);
      visit(tile + width);
    }
    patches.push({ room, tiles: patch });
  }
  return patches;
}
