import { type Box, FAINT_INK, INK, label, rectangle } from '../svg.ts';
import type { Sheet } from './picture-house.ts';
import { HATCHED, PATH_COLOUR, symbol } from './picture-symbols.ts';

const LEGEND_WIDTH = 168;
const ROW = 38;
const RAMP_STEPS = 42;

const NAMES = {
  start: 'Start',
  objective: 'Objective',
  stop: 'Critical path',
  monster: 'Monster',
  light: 'Light',
  item: 'Side-quest item',
  unreachable: 'Unreachable',
};

export type Key = keyof typeof NAMES;

export interface Scale {
  readonly name: string;
  readonly colour: (share: number) => string;
  /** Evenly spaced, from one end to the other. */
  readonly ticks: readonly string[];
}

function sample(key: Key, x: number, y: number): string {
  if (key === 'unreachable')
    return rectangle({ x: x - 13, y: y - 11, width: 26, height: 22 }, `fill="${HATCHED}" stroke="${INK}"`);
  if (key !== 'stop') return symbol(key, [x, y], 24);
  return `<path d="M${x - 17},${y}h34" stroke="${PATH_COLOUR}" stroke-width="3"/>${symbol(key, [x, y], 28, 2)}`;
}

function colourScale({ name, colour, ticks }: Scale, x: number, y: number): string {
  const width = LEGEND_WIDTH / RAMP_STEPS;
  const bar: Box = { x, y: y + 10, width: LEGEND_WIDTH, height: 12 };
  const last = ticks.length - 1;
  return [
    label(x, y, name),
    ...Array.from({ length: RAMP_STEPS }, (_, step) =>
      rectangle(
        { ...bar, x: x + step * width, width },
        `fill="${colour(step / (RAMP_STEPS - 1))}" shape-rendering="crispEdges"`,
      ),
    ),
    rectangle(bar, `fill="none" stroke="${FAINT_INK}" stroke-width=".5"`),
    ...ticks.map((tick, index) =>
      label(
        x + (LEGEND_WIDTH * index) / last,
        y + 40,
        tick,
        `text-anchor="${index === 0 ? 'start' : index === last ? 'end' : 'middle'}"`,
      ),
    ),
  ].join('');
}

function compassAndRuler({ scale }: Sheet, x: number, y: number): string {
  const tiles = [20, 10, 5, 2].find((count) => count * scale <= 120) ?? 1;
  const east = x + LEGEND_WIDTH - 10;
  return [
    `<path d="M${x},${y - 6}v6h${Math.round(tiles * scale)}v-6" fill="none" stroke="${INK}" stroke-width="1.5"/>`,
    label(x, y - 13, tiles === 1 ? '1 tile' : `${tiles} tiles`, `fill="${FAINT_INK}"`),
    `<path d="M${east},${y - 26}l8,26 -8,-7 -8,7Z"/>`,
    label(east, y - 32, 'N', 'text-anchor="middle"'),
  ].join('');
}

/** Stands to the right of the sheet. */
export function legend(sheet: Sheet, keys: readonly Key[], scale: Scale): string {
  const { y, height } = sheet.box;
  const x = sheet.box.x + sheet.box.width + 24;
  const rows = keys.map(
    (key, row) => sample(key, x + 17, y + 104 + row * ROW) + label(x + 46, y + 109 + row * ROW, NAMES[key]),
  );
  return colourScale(scale, x, y + 18) + rows.join('') + compassAndRuler(sheet, x, y + height - 6);
}
