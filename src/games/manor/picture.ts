import { MAX_TENSION, type Manor, OUTSIDE } from '../../envs/manor/manor.ts';
import { type Routes, routesOf } from '../../envs/manor/routes.ts';
import { tensionByRoom } from '../../envs/manor/tension.ts';
import { GAP, svgDocument, title } from '../svg.ts';
import { heatOf, type Walk } from './picture-heat.ts';
import { drawHouse, Sheet } from './picture-house.ts';
import { type Key, legend, type Scale } from './picture-legend.ts';
import { placesOf } from './picture-places.ts';
import { HATCH, HATCHED, heatColour, PATH_COLOUR, symbol, tensionColour } from './picture-symbols.ts';

const HEAT_LEVELS = 32;
/** In pixels. */
const SYMBOL_SIZE = { least: 10, most: 44 };

/** What one picture lays on the common plan. */
interface Theme {
  readonly name: string;
  readonly note: string;
  readonly description: string;
  readonly floor: (sheet: Sheet) => string;
  readonly scale: Scale;
  readonly withLine: boolean;
}

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function drawPlan(manor: Manor, { rooms, reachable, path }: Routes, theme: Theme): string {
  const sheet = new Sheet(manor);
  const { doors, line, stops, things } = placesOf(manor, path, reachable);
  const reached = new Set([OUTSIDE, ...reachable]);
  const roomSide = Math.sqrt(manor.tiles.filter((room) => room !== OUTSIDE).length / rooms.length);
  const size = Math.max(
    SYMBOL_SIZE.least,
    Math.min(
      SYMBOL_SIZE.most,
      sheet.scale * Math.max(0.72, Math.min(1.1, roomSide / 5), Math.min(roomSide / 2.6, 20 / sheet.scale)),
    ),
  );
  const lineWidth = size / sheet.scale / 10;
  const keys: Key[] = ['start', 'objective', 'stop', 'monster', 'light', 'item'];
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
    drawHouse(sheet, manor, doors),
    theme.withLine && line.length > 1
      ? sheet.stroke(sheet.path(line), '#fff', lineWidth * 1.7, 'opacity=".7"') +
        sheet.stroke(sheet.path(line), PATH_COLOUR, lineWidth)
      : '',
    ...things.map(({ kind, at }) => symbol(kind, sheet.pixel(at), size)),
    ...stops.map((at, index) => {
      const name = index === stops.length - 1 ? 'objective' : index === 0 ? 'start' : 'stop';
      return symbol(name, sheet.pixel(at), size, index + 1);
    }),
    legend(sheet, keys, theme.scale),
  ]);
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
    withLine: true,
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
    withLine: false,
  });
}
