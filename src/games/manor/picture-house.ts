import { type Manor, OUTSIDE } from '../../envs/manor/manor.ts';
import { type Box, GAP, INK, short, TITLE } from '../svg.ts';
import { type Door, moved, type Point, roomAt } from './picture-places.ts';

/** In pixels. The least height leaves room for the legend. */
const PANEL = { width: 740, least: 560, most: 780, margin: 34 };
const MOST_PIXELS_A_TILE = 90;
/** In tiles. */
const DOOR_WIDTH = 0.76;
const GROUND = '#e9ece6';

/** The panel that a house is drawn on, cropped to the house. */
export class Sheet {
  readonly box: Box;
  /** Pixels a tile. */
  readonly scale: number;
  readonly #origin: Point;

  constructor({ width, tiles }: Manor) {
    const built = [...tiles.keys()].filter((tile) => tiles[tile] !== OUTSIDE);
    const [xs, ys] = [built.map((tile) => tile % width), built.map((tile) => Math.floor(tile / width))];
    const [west, north] = [Math.min(...xs), Math.min(...ys)];
    const [across, down] = [Math.max(...xs) + 1 - west, Math.max(...ys) + 1 - north];
    const margins = 2 * PANEL.margin;
    this.scale = Math.min(
      MOST_PIXELS_A_TILE,
      (PANEL.width - margins) / across,
      (PANEL.most - margins) / down,
    );
    const height = Math.max(PANEL.least, Math.round(down * this.scale + margins));
    this.box = { x: GAP, y: TITLE, width: PANEL.width, height };
    this.#origin = moved(
      [GAP + PANEL.width / 2, TITLE + height / 2],
      [west + across / 2, north + down / 2],
      -this.scale,
    );
  }

  pixel(point: Point): Point {
    const [x, y] = moved(this.#origin, point, this.scale);
    return [short(x), short(y)];
  }

  path(points: readonly Point[]): string {
    return `M${points.map((point) => this.pixel(point)).join(' ')}`;
  }

  stroke(path: string, colour: string, tiles: number, style = ''): string {
    const pixels = short(Math.max(0.6, tiles * this.scale));
    return `<path d="${path}" fill="none" stroke="${colour}" stroke-width="${pixels}" ${style}/>`;
  }

  /** Fills a grid of `perTile` by `perTile` cells to a tile, with one shape for each fill. */
  cells(fills: readonly (string | undefined)[], columns: number, perTile = 1): string {
    const shapes = new Map<string, string>();
    for (let first = 0, next = 1; first < fills.length; first = next++) {
      const fill = fills[first];
      while (next % columns !== 0 && fills[next] === fill) next++;
      if (!fill) continue;
      const corner: Point = [(first % columns) / perTile, Math.floor(first / columns) / perTile];
      const [[left, top], [right, bottom]] = [corner, moved(corner, [next - first, 1], 1 / perTile)].map(
        (at) => this.pixel(at),
      );
      shapes.set(fill, `${shapes.get(fill) ?? ''}M${left},${top}H${right}V${bottom}H${left}Z`);
    }
    return [...shapes]
      .map(([fill, path]) => `<path d="${path}" fill="${fill}" shape-rendering="crispEdges"/>`)
      .join('');
  }

  ground(): string {
    const { x, y, width, height } = this.box;
    return `<rect x="${x}" y="${y}" width="${width}" height="${height}" rx="8" fill="${GROUND}"/>`;
  }
}

/** One side of a tile, with the rooms before and beyond it. */
interface Edge {
  readonly middle: Point;
  readonly along: Point;
  readonly sides: readonly [number, number];
}

function edgeAt(manor: Manor, middle: Point, along: Point): Edge {
  const side = (by: number): number => roomAt(manor, ...moved(middle, [along[1], along[0]], by));
  return { middle, along, sides: [side(-0.5), side(0.5)] };
}

function edgesOf(manor: Manor): Edge[] {
  const edges: Edge[] = [];
  for (let y = 0; y <= manor.height; y++) {
    for (let x = 0; x <= manor.width; x++)
      edges.push(edgeAt(manor, [x + 0.5, y], [1, 0]), edgeAt(manor, [x, y + 0.5], [0, 1]));
  }
  return edges.filter(({ sides }) => sides.some((room) => room !== OUTSIDE));
}

/** Windows are ornament: they are spread evenly along each straight stretch of a room's outer wall. */
function windowsOf(manor: Manor, outer: readonly Edge[]): Edge[] {
  return outer.flatMap((edge) => {
    const { middle, along, sides } = edge;
    const goesOn = (by: number): boolean =>
      `${edgeAt(manor, moved(middle, along, by), along).sides}` === `${sides}`;
    if (goesOn(-1)) return [];
    let length = 1;
    while (goesOn(length)) length++;
    const count = Math.floor((length + 1) / 3);
    return Array.from({ length: count }, (_, index) => ({
      ...edge,
      middle: moved(middle, along, (length * (index + 0.5)) / count - 0.5),
    }));
  });
}

function doorSwing(sheet: Sheet, { middle, swing }: Door): { leaf: string; arc: string } {
  const along: Point = [-swing[1], swing[0]];
  const hinge = moved(middle, along, -DOOR_WIDTH / 2);
  const [open, shut] = [swing, along].map((way) => moved(hinge, way, DOOR_WIDTH));
  const radius = short(DOOR_WIDTH * sheet.scale);
  return {
    leaf: sheet.path([hinge, open]),
    arc: `${sheet.path([open])}A${radius},${radius} 0 0 1 ${sheet.pixel(shut)}`,
  };
}

/** Floor tiles, walls, windows and doors, to lay over the rooms' colours. */
export function drawHouse(sheet: Sheet, manor: Manor, doors: readonly Door[]): string {
  const edges = edgesOf(manor);
  const walls = edges.filter(({ sides }) => sides[0] !== sides[1]);
  const outer = walls.filter(({ sides }) => sides.includes(OUTSIDE));
  const openings = new Set(doors.map(({ middle }) => `${middle}`));
  const [inner, outerWidth] = [Math.max(0.11, 1.3 / sheet.scale), Math.max(0.28, 3 / sheet.scale)];
  const part = ({ middle, along }: Edge, from: number, to: number): string =>
    sheet.path([moved(middle, along, from), moved(middle, along, to)]);
  const spans = (all: readonly Edge[], half: number): string =>
    all.map((edge) => part(edge, -half, half)).join('');
  const [end, jamb] = [0.5 + inner / 2, DOOR_WIDTH / 2];
  const innerWalls = walls
    .filter(({ sides }) => !sides.includes(OUTSIDE))
    .map((edge) =>
      openings.has(`${edge.middle}`)
        ? part(edge, -end, -jamb) + part(edge, jamb, end)
        : part(edge, -end, end),
    );
  const joints = sheet.scale < 12 ? [] : edges.filter(({ sides }) => sides[0] === sides[1]);
  const windows = spans(windowsOf(manor, outer), 0.45);
  const swings = doors.map((door) => doorSwing(sheet, door));
  return [
    sheet.stroke(spans(joints, 0.5), INK, 0.015, 'opacity=".1"'),
    sheet.stroke(swings.map(({ arc }) => arc).join(''), INK, 0.016, 'opacity=".6"'),
    sheet.stroke(swings.map(({ leaf }) => leaf).join(''), INK, 0.04),
    sheet.stroke(innerWalls.join(''), INK, inner, 'class="walls"'),
    sheet.stroke(spans(outer, 0.5), INK, outerWidth, 'stroke-linecap="square"'),
    sheet.stroke(windows, '#eef5fa', outerWidth * 0.76),
    sheet.stroke(windows, INK, 0.025),
  ].join('');
}
