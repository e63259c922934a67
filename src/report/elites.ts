import { rect, type ScaleOptions, text } from '@observablehq/plot';
import { quantile } from 'simple-statistics';
import type { Elite, EliteAxis, Elites } from '../core/designer.ts';
import type { Picture } from '../core/game.ts';
import { formatCount } from '../core/words.ts';
import { chart, wholeTicks } from './chart.ts';
import { pickGallery } from './elites-gallery.ts';
import { formatReward, inWords } from './format.ts';
import { type Html, html } from './html.ts';
import { figure, panels, section } from './page.ts';

/** A design's main picture, if its game draws any. */
export type DrawElite = (elite: Elite) => Picture | undefined;

/** From the worst rewards to the best. */
const SHADES = ['#e4efe9', '#b4dccb', '#72b9a4', '#348a80', '#14504f'];
/** With the rest of a page, this stays under 2 MB. */
const GALLERY_BYTES = 1_200_000;
const ONE_ROW: EliteAxis = { measure: '', step: 1, whole: true };

const letter = (index: number): string => String.fromCharCode(65 + index);

/** Where a cell begins. A whole number stands in the middle of its cell. */
function edge({ step, whole }: EliteAxis, cell = 0): number {
  return cell * step - (whole ? 0.5 : 0);
}

function scale({ measure, whole }: EliteAxis, values: readonly number[], pixels: number): ScaleOptions {
  const ticks = whole && wholeTicks(Math.min(...values), Math.max(...values), pixels);
  return { label: inWords(measure), ...(ticks && { ticks, tickFormat: ',d' }) };
}

/** Shades hold equal shares of the cells, so that a few poor ones do not wash out the rest. */
function heatMap({ axes, designs }: Elites, marked: readonly Elite[]): Html {
  const [across, up = ONE_ROW] = axes;
  const rewards = designs.map(({ reward }) => reward);
  const floors = SHADES.map((_, shade) => quantile(rewards, shade / SHADES.length));
  const shadeOf = ({ reward }: Elite): number => floors.filter((floor) => reward >= floor).length - 1;
  const keys = [...new Set(designs.map(shadeOf))].map((shade) => {
    const held = designs
      .filter((elite) => shadeOf(elite) === shade)
      .map(({ reward }) => formatReward(reward));
    return { name: [...new Set([held.at(-1), held[0]])].join(' to '), colour: SHADES[shade], filled: true };
  });
  const x = (share: number) => (elite: Elite) => edge(across, elite.cell[0] + share);
  const y = (share: number) => (elite: Elite) => edge(up, (elite.cell[1] ?? 0) + share);
  const along = (axis: number): number[] => designs.map(({ values }) => values[axis]);
  return chart(keys, (width) => ({
    ariaLabel: 'The best reward in each cell of the grid of measures',
    height: axes.length > 1 ? Math.min(400, width) : 130,
    x: scale(across, along(0), width),
    y: axes.length > 1 ? scale(up, along(1), 600) : { axis: null },
    marks: [
      rect(designs, {
        x1: x(0),
        x2: x(1),
        y1: y(0),
        y2: y(1),
        inset: 0.5,
        fill: (elite: Elite) => SHADES[shadeOf(elite)],
        title: ({ reward }: Elite) => formatReward(reward),
      }),
      text(marked, {
        x: x(0.5),
        y: y(0.5),
        text: (_: Elite, index: number) => letter(index),
        fill: (elite: Elite) => (shadeOf(elite) > 2 ? '#ffffff' : '#272c35'),
        fontWeight: 700,
      }),
    ],
  }));
}

/** As images, the pictures cannot clash over their ids. Those past the page's allowance are left out. */
function gallery({ axes }: Elites, chosen: readonly Elite[], draw: DrawElite): Html {
  let bytes = 0;
  const cards = chosen.map((elite, index) => {
    const picture = draw(elite);
    const data = picture ? Buffer.from(picture.svg).toString('base64') : '';
    const fits = bytes + data.length <= GALLERY_BYTES;
    if (fits) bytes += data.length;
    const image =
      picture && fits && html`<img alt="${picture.caption}" src="data:image/svg+xml;base64,${data}">`;
    const place = axes.map(
      ({ measure }, axis) => `${inWords(measure)}: ${Number(elite.values[axis].toPrecision(6))}.`,
    );
    return {
      title: `${letter(index)}: reward ${formatReward(elite.reward)}`,
      body: figure(image, `${place.join(' ')}${fits ? '' : ' Its picture is too large for this page.'}`),
    };
  });
  return panels(cards);
}

export function elitesSections(elites: Elites, draw: DrawElite): Html[] {
  const chosen = pickGallery(elites);
  const caption = `The reward of the best design in each filled cell (${formatCount(elites.designs.length)} in all); darker is better. These are the rewards that search saw. Letters mark the designs below, and elites.json holds them all.`;
  return [
    section('Reward across the measures', figure(heatMap(elites, chosen), caption)),
    section('Different good designs', gallery(elites, chosen, draw)),
  ];
}
