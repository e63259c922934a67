import { type PlotOptions, plot } from '@observablehq/plot';
import { parseHTML } from 'linkedom/worker';
import { Html, html } from './html.ts';

export const COLOURS = { result: '#272c35', wish: '#d9940f', reference: '#7d8590', best: '#9fd8c6' } as const;

export interface ChartKey {
  readonly name: string;
  readonly colour: string;
  readonly dashed?: boolean;
  /** It stands for an area, not a line. */
  readonly filled?: boolean;
}

export const DASHED = { strokeWidth: 2, strokeDasharray: '6 5' };
export const TARGET_KEY: ChartKey = { name: 'Target', colour: COLOURS.wish, dashed: true };
export const BEST_KEY: ChartKey = { name: 'Best possible', colour: COLOURS.best };
export const UNOPTIMISED_KEY: ChartKey = {
  name: 'Unoptimised average',
  colour: COLOURS.reference,
  dashed: true,
};

/** Paul Tol's colours for colour-blind readers, without those near a target's amber. */
const DESIGNER_COLOURS = [
  '#4477aa',
  '#cc3311',
  '#117733',
  '#aa3377',
  '#33bbee',
  '#332288',
  '#999933',
  '#000000',
];

export function designerColour(rival: number): string {
  return DESIGNER_COLOURS[rival % DESIGNER_COLOURS.length];
}

/** Text in a shrunken chart is too small to read, so each is drawn for both kinds of screen. */
const SIZES = { wide: { width: 950, height: 280 }, narrow: { width: 350, height: 240 } };

/** Small enough for a phone, and for three in a row on a desk. */
const PANEL = { width: 300, height: 210 };

/** Inline SVG, of a panel's size unless `options` gives another. */
export function drawing(options: PlotOptions): Html {
  const { document } = parseHTML('<!doctype html><html><body></body></html>');
  const svg = plot({
    document,
    ...PANEL,
    marginLeft: 52,
    marginTop: 32,
    marginBottom: 42,
    style: { fontSize: '13px' },
    ...options,
  });
  return new Html(svg.outerHTML);
}

export function keyRow(keys: readonly ChartKey[]): Html {
  const key = ({ name, colour, dashed, filled }: ChartKey): Html =>
    html`<span><i style="border-top-style:${dashed ? 'dashed' : 'solid'};border-color:${colour}${filled && ';border-top-width:11px'}"></i>${name}</span>`;
  return html`<div class="keys">${keys.map(key)}</div>`;
}

/** A chart as inline SVG under its keys. `options` makes fresh marks for a width in pixels. */
export function chart(keys: readonly ChartKey[], options: (width: number) => PlotOptions): Html {
  const drawings = Object.entries(SIZES).map(
    ([screen, size]) => html`<div class="${screen}">${drawing({ ...size, ...options(size.width) })}</div>`,
  );
  return html`${keyRow(keys)}${drawings}`;
}

/** Round whole numbers from `first` to `last`, as many as fit a chart's width. */
export function wholeTicks(first: number, last: number, width: number): number[] {
  const least = Math.max(1, (last - first) / (width / 70));
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const skipped = Math.ceil(first / step);
  return Array.from({ length: Math.floor(last / step) - skipped + 1 }, (_, i) => (skipped + i) * step);
}

/** The data of a mark for a figure that may be unknown. */
export const known = (value: number | null): number[] => (value === null ? [] : [value]);

/** The powers of ten up to `last`, for a log scale. */
export const powerTicks = (last: number): number[] => Array.from(String(last), (_, power) => 10 ** power);
