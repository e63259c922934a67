import type { Random } from '../../core/random.ts';

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The smallest box is 2 by 3 tiles, which is over the 5 that a room needs. */
const shortestCut = (across: number): number => (across === 2 ? 3 : 2);
/** A house for few rooms does not fill a large grid. */
const MOST_TILES_A_ROOM = 36;

/** How many boxes fit when all are as small as can be. */
export function capacity(width: number, height: number): number {
  return Math.max(
    Math.floor(width / 2) * Math.floor(height / 3),
    Math.floor(width / 3) * Math.floor(height / 2),
  );
}

export function footprint(width: number, height: number, boxes: number): Box {
  const scale = Math.min(1, Math.sqrt((boxes * MOST_TILES_A_ROOM) / (width * height)));
  const [w, h] = [width, height].map((side) => Math.min(side, Math.max(6, Math.round(side * scale))));
  return { x: (width - w) >> 1, y: (height - h) >> 1, width: w, height: h };
}

function halves(box: Box, random: Random): [Box, Box] | undefined {
  const canCutWidth = box.width >= 2 * shortestCut(box.height);
  const canCutHeight = box.height >= 2 * shortestCut(box.width);
  if (!canCutWidth && !canCutHeight) return undefined;
  const cutsWidth = canCutWidth && (!canCutHeight || box.width * (0.7 + 0.6 * random.next()) > box.height);
  const [along, across] = cutsWidth ? [box.width, box.height] : [box.height, box.width];
  const least = shortestCut(across);
  const cut = Math.min(along - least, Math.max(least, Math.round(along * (0.3 + 0.4 * random.next()))));
  return cutsWidth
    ? [
        { ...box, width: cut },
        { ...box, x: box.x + cut, width: along - cut },
      ]
    : [
        { ...box, height: cut },
        { ...box, y: box.y + cut, height: along - cut },
      ];
}

/** Cuts a footprint into up to `count` boxes. Large ones are cut first, but not always, which leaves halls. */
export function cutIntoBoxes(whole: Box, count: number, random: Random): Box[] {
  const boxes = [whole];
  const urges = [1];
  while (boxes.length < count) {
    const index = urges.indexOf(Math.max(...urges));
    if (urges[index] === 0) break;
    const parts = halves(boxes[index], random);
    urges[index] = 0;
    parts?.forEach((part, side) => {
      const at = side === 0 ? index : boxes.length;
      boxes[at] = part;
      urges[at] = part.width * part.height * (0.5 + random.next());
    });
  }
  return boxes;
}

/** At least `count` boxes in rows, listed so that each touches the next. It works up to the full capacity. */
export function boxesInRows(width: number, height: number, count: number): Box[] {
  let best = { columns: 0, rows: 0, side: 0 };
  for (let columns = 1; columns <= width / 2; columns++) {
    const rows = Math.ceil(count / columns);
    const [w, h] = [Math.floor(width / columns), Math.floor(height / rows)];
    if (h >= shortestCut(w) && Math.min(w, h) > best.side) best = { columns, rows, side: Math.min(w, h) };
  }
  const { columns, rows } = best;
  const edge = (index: number, parts: number, length: number): number => Math.floor((index * length) / parts);
  return Array.from({ length: columns * rows }, (_, index) => {
    const row = Math.floor(index / columns);
    const column = row % 2 === 0 ? index % columns : columns - 1 - (index % columns);
    const [x, y] = [edge(column, columns, width), edge(row, rows, height)];
    return { x, y, width: edge(column + 1, columns, width) - x, height: edge(row + 1, rows, height) - y };
  });
}
