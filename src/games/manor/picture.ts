import { counted } from '../../core/words.ts';
import { MAX_TENSION, type Manor, OUTSIDE } from '../../envs/manor/manor.ts';
import { type Routes, routesOf } from '../../envs/manor/routes.ts';
import { tensionByRoom } from '../../envs/manor/tension.ts';
import { furnitureOf } from '../../evaluators/manor/playthrough/layout.ts';
import { GAP, svgDocument, title } from '../svg.ts';
import { heatOf, type Walk } from './picture-heat.ts';
import { drawHouse, Sheet } from './picture-house.ts';
import { type Key, legend, type Scale } from './picture-legend.ts';
import { type Places, placesOf } from './picture-places.ts';
import {
  HATCH,
  HATCHED,
  heatColour,
  PATH_COLOUR,
  type SymbolName,
  symbol,
  tensionColour,
} from './picture-symbols.ts';

const HEAT_LEVELS = 32;
/** In pixels. */
const SYMBOL_SIZE = { least: 10, legible: 24, most: 44 };

/** What one picture lays on the common plan. */
interface Theme {
  readonly name: string;
  readonly note: string;
  readonly description: string;
  readonly floor: (sheet: Sheet) => string;
  readonly scale: Scale;
  readonly keys: readonly Key[];
  readonly marks: (sheet: Sheet, places: Places, symbolSize: number) => string;
}

/** In pixels. A symbol fits in a tile, unless tiles are too small to see it and the rooms have space for more. */
function symbolSize({ tiles }: Manor, rooms: number, scale: number): number {
  const roomSide = scale * Math.sqrt(tiles.filter((room) => room !== OUTSIDE).length / rooms);
  const { least, legible, most } = SYMBOL_SIZE;
  return Math.min(most, Math.max(least, 0.76 * scale, Math.min(legible, roomSide / 2.6)));
}

function drawPlan(manor: Manor, { rooms, reachable, path }: Routes, theme: Theme): string {
  const sheet = new Sheet(manor);
  const places = placesOf(manor, path, reachable);
  const reached = new Set([OUTSIDE, ...reachable]);
  const keys = [...theme.keys];
  if (reachable.length < rooms.length) keys.push('unreachable');
  return svgDocument(sheet.box.y + sheet.box.height + GAP, theme.description, [
    HATCH,
    title(sheet.box, theme.name, theme.note),
    sheet.ground(),
    theme.floor(sheet),
    sheet.cells(
      manor.tiles.map((room) => (reached.has(room) ? undefined : HATCHED)),
      manor.width,
    ),
    drawHouse(sheet, manor, places.doors),
    theme.marks(sheet, places, symbolSize(manor, rooms.length, sheet.scale)),
    legend(sheet, keys, theme.scale),
  ]);
}

function pathAndThings(sheet: Sheet, { line, stops, things }: Places, size: number): string {
  const width = size / sheet.scale / 10;
  const path = line.length > 1 ? sheet.path(line) : '';
  return [
    sheet.stroke(path, '#fff', width * 1.7, 'opacity=".7"'),
    sheet.stroke(path, PATH_COLOUR, width),
    // Lights come last in the list, and their glow belongs under the rest.
    ...things.map(({ kind, at }) => symbol(kind, sheet.pixel(at), size)).reverse(),
    ...stops.map((at, index) => {
      const name = index === stops.length - 1 ? 'objective' : index === 0 ? 'start' : 'stop';
      return symbol(name, sheet.pixel(at), size, index + 1);
    }),
  ].join('');
}

/** The plan moves things clear of its path. A heat map must show them where the players met them. */
function thingsAsPlayed(sheet: Sheet, manor: Manor, size: number): string {
  const { start, objective, monsters, lights, items } = furnitureOf(manor);
  const spots = { light: lights, item: items, monster: monsters, start: [start], objective: [objective] };
  return Object.entries(spots)
    .flatMap(([name, all]) => all.map(({ x, y }) => symbol(name as SymbolName, sheet.pixel([x, y]), size)))
    .join('');
}

/** A floor plan, as a whole SVG document. `light` is how much tension a light takes off. */
export function drawManor(manor: Manor, { light }: { light: number }): string {
  const routes = routesOf(manor);
  const tensions = tensionByRoom(manor, routes, light);
  const top = MAX_TENSION * Math.max(1, Math.ceil(Math.max(...tensions.values()) / MAX_TENSION));
  const colours = new Map([...tensions].map(([room, tension]) => [room, tensionColour(tension / top)]));
  const onPath =
    routes.path.length > 0 ? `${routes.path.length} on the critical path` : 'with no way to the objective';
  return drawPlan(manor, routes, {
    name: 'The manor',
    note: `${counted(routes.rooms.length, 'room')}, ${onPath}`,
    description: 'The floor plan of a manor, with its critical path, and each room tinted by its tension',
    floor: (sheet) =>
      sheet.cells(
        manor.tiles.map((room) => colours.get(room)),
        manor.width,
      ),
    scale: {
      name: 'Tension by the room rule',
      colour: tensionColour,
      ticks: [0, 1, 2, 3].map((third) => `${(top * third) / 3}`),
    },
    keys: ['start', 'objective', 'stop', 'monster', 'light', 'item'],
    marks: pathAndThings,
  });
}

/** Where simulated players spent their time, as a whole SVG document. */
export function drawHeatMap(manor: Manor, walks: readonly Walk[]): string {
  const { perTile, heat } = heatOf(manor, walks);
  const top = heat.reduce((most, seconds) => Math.max(most, seconds), 0) || 1;
  const colours = Array.from({ length: HEAT_LEVELS + 1 }, (_, level) =>
    level > 0 ? heatColour(level / HEAT_LEVELS) : undefined,
  );
  // The root keeps a way that was walked once visible beside a place where players lingered.
  const fills = Array.from(heat, (seconds) => colours[Math.round(Math.sqrt(seconds / top) * HEAT_LEVELS)]);
  return drawPlan(manor, routesOf(manor), {
    name: 'Where players spent their time',
    note: `the mean of ${counted(walks.length, 'simulated playthrough')}`,
    description: 'The floor plan of a manor, darker where simulated players spent more time',
    floor: (sheet) =>
      sheet.cells(
        manor.tiles.map((room) => (room === OUTSIDE ? undefined : heatColour(0))),
        manor.width,
      ) + sheet.cells(fills, manor.width * perTile, perTile),
    scale: {
      name: 'Seconds on a tile',
      colour: heatColour,
      ticks: [0, top / 4, top].map((seconds) => `${Number(seconds.toPrecision(2))}`),
    },
    keys: ['start', 'objective', 'monster', 'light', 'item'],
    marks: (sheet, _, size) => thingsAsPlayed(sheet, manor, 0.7 * size),
  });
}
