import { dot, line, type Markish, rectX } from '@observablehq/plot';
import { formatCount } from '../core/words.ts';
import type { Decomposition } from '../study/eda/decompose.ts';
import { type ChartKey, COLOURS, chart } from './chart.ts';
import { extremes } from './extremes.ts';
import { formatShare } from './format.ts';
import type { Html } from './html.ts';
import { figure, listCallout, page, section, tiles } from './page.ts';
import { factTable } from './table.ts';

const LISTED_CUTS = 100;
const KEYS = {
  raw: { name: 'Raw', colour: '#a9b0ba' },
  smoothed: { name: 'Smoothed', colour: COLOURS.result },
  tonic: { name: 'Tonic', colour: COLOURS.wish },
  driver: { name: 'Phasic driver', colour: COLOURS.result },
  response: { name: 'Response', colour: '#1f8a70', filled: true },
  cut: { name: 'Cut', colour: '#f3c9c4', filled: true },
} satisfies Record<string, ChartKey>;

/** The plots of one recording. Their size does not grow with its length. */
function skinCharts(raw: ArrayLike<number>, parts: Decomposition): Html[] {
  const { rate, cuts, responses } = parts;
  const minutes = (at: number): number => at / rate / 60;
  const withoutCuts = (values: Float64Array): Float64Array =>
    cuts.reduce(
      (kept, { from, to }) => kept.fill(Number.NaN, Math.round(from * rate), Math.round(to * rate)),
      values.slice(),
    );
  const curve = (values: ArrayLike<number>, { colour }: ChartKey, width: number): Markish =>
    line(
      extremes(values, width).map((at) => [minutes(at), values[at]]),
      { stroke: colour, strokeWidth: 1.2 },
    );
  const shades = (width: number): Markish => {
    const pixel = raw.length / rate / width;
    const merged: { from: number; to: number }[] = [];
    for (const { from, to } of cuts) {
      const last = merged.at(-1);
      if (last && from - last.to < pixel) last.to = to;
      else merged.push({ from, to });
    }
    return rectX(merged, { x1: ({ from }) => from / 60, x2: ({ to }) => to / 60, fill: KEYS.cut.colour });
  };
  const plot = (keys: ChartKey[], label: string, marks: (width: number) => Markish[]): Html =>
    chart([...keys, KEYS.cut], (width) => ({
      x: { label: 'Minutes', domain: [0, minutes(raw.length)] },
      y: { label, grid: true },
      marks: [shades(width), ...marks(width)],
    }));
  const amplitudes = responses.map(({ amplitude }) => amplitude);
  return [
    figure(
      plot([KEYS.raw, KEYS.smoothed, KEYS.tonic], 'Conductance (µS)', (width) => [
        curve(raw, KEYS.raw, width),
        curve(withoutCuts(parts.smoothed), KEYS.smoothed, width),
        curve(withoutCuts(parts.tonic), KEYS.tonic, width),
      ]),
      'The signal and its slow level. Each line keeps the lowest and highest value under a pixel.',
    ),
    figure(
      plot([KEYS.driver], 'Driver (µS)', (width) => [curve(withoutCuts(parts.driver), KEYS.driver, width)]),
      'The bursts of nerve activity behind the quick changes.',
    ),
    figure(
      plot([KEYS.response], 'Amplitude (µS)', (width) => [
        dot(
          extremes(amplitudes, width / 2).map((at) => [responses[at].onset / 60, amplitudes[at]]),
          { fill: KEYS.response.colour, r: 2.5 },
        ),
      ]),
      'Responses above 0.01 µS, at their onsets. Of crowded ones, the smallest and largest are drawn.',
    ),
  ];
}

export function skinReport(
  name: string,
  raw: ArrayLike<number>,
  parts: Decomposition,
  warnings: readonly string[],
): string {
  const { rate, cuts, responses, shape, usable } = parts;
  const listed = cuts
    .slice(0, LISTED_CUTS)
    .map(({ from, to, reason }) => [`${from.toFixed(1)} to ${to.toFixed(1)} s`, reason] as const);
  return page('Skin conductance', name, [
    listCallout('Take care', warnings),
    tiles([
      { name: 'Minutes', value: (raw.length / rate / 60).toFixed(1), notes: [`At ${rate} Hz`] },
      { name: 'Usable', value: formatShare(usable), notes: [`Cuts: ${formatCount(cuts.length)}`] },
      {
        name: 'Responses',
        value: formatCount(responses.length),
        notes: [`Rise ${shape.rise} s, recovery ${shape.recovery} s`],
      },
    ]),
    section('Decomposition', skinCharts(raw, parts)),
    cuts.length > 0 &&
      section(cuts.length > LISTED_CUTS ? `The first ${LISTED_CUTS} cuts` : 'Cuts', factTable(listed)),
  ]);
}
