import { areaY, gridY, lineY, type PlotOptions } from '@observablehq/plot';
import { counted } from '../core/words.ts';
import { type ChartKey, chart, drawing } from './chart.ts';
import { type Clustering, clusterSheet } from './cluster-summary.ts';
import { capitalise } from './format.ts';
import { html } from './html.ts';
import { figure, listCallout, page, section } from './page.ts';
import { sheetHtml } from './sheet.ts';
import { factTable } from './table.ts';

type Signal = 'label' | 'score';

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const PALETTE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#272c35'];
const BANDS = 'Lines are means over players; bands are 95% intervals of the mean (none for a lone player).';
const PICTURE = { width: 900, height: 300, keysInRow: 5, keyHeight: 22 };

const signalsOf = ({ scoreColumn }: Clustering): Signal[] => (scoreColumn ? ['label', 'score'] : ['label']);

function labelTitle({ labelColumn, scaled, modelLabelled }: Clustering): string {
  return `${labelColumn}${scaled ? ', scaled to 0..1 in each session' : ''}${modelLabelled ? ' (model-labelled)' : ''}`;
}

function keysOf({ clusters }: Clustering): ChartKey[] {
  return clusters.map(({ cluster, players }, index) => ({
    name: `${cluster}: ${counted(players.length, 'player')}`,
    colour: PALETTE[index % PALETTE.length],
    dashed: Math.floor(index / PALETTE.length) % 2 === 1,
  }));
}

function tracePlot(clustering: Clustering, signal: Signal): PlotOptions {
  const traces = keysOf(clustering).map((key, index) => ({
    ...key,
    points: (clustering.clusters[index][signal] ?? []).map((estimate, point, all) => ({
      ...estimate,
      time: (100 * point) / (all.length - 1),
    })),
  }));
  return {
    x: { label: 'Share of the session (%)', labelAnchor: 'center', labelArrow: 'none', ticks: 5 },
    y: {
      label: signal === 'label' ? labelTitle(clustering) : clustering.scoreColumn,
      labelArrow: 'none',
      ticks: 5,
      nice: true,
    },
    marks: [
      gridY({ ticks: 5 }),
      traces.map(({ points, colour }) =>
        areaY(points, { x: 'time', y1: 'low', y2: 'high', fill: colour, fillOpacity: 0.16 }),
      ),
      traces.map(({ points, colour, dashed }) =>
        lineY(points, {
          x: 'time',
          y: 'mean',
          stroke: colour,
          strokeWidth: 2,
          strokeDasharray: dashed ? '6 4' : undefined,
        }),
      ),
    ],
  };
}

/** The charts and their keys, as one SVG that stands alone. */
export function clusterPicture(clustering: Clustering): string {
  const { width, height, keysInRow, keyHeight } = PICTURE;
  const keys = keysOf(clustering).map(({ name, colour, dashed }, index) => {
    const [x, y] = [52 + (index % keysInRow) * 165, keyHeight * (1 + Math.floor(index / keysInRow))];
    return html`<path d="M${x} ${y - 4}h22" stroke="${colour}" stroke-width="3" stroke-dasharray="${dashed ? '6 4' : 'none'}"/><text x="${x + 28}" y="${y}">${name}</text>`;
  });
  const top = keyHeight * Math.ceil(keys.length / keysInRow) + 14;
  const charts = signalsOf(clustering).map(
    (signal, row) =>
      html`<g transform="translate(0 ${top + row * height})">${drawing({ ...tracePlot(clustering, signal), width, height })}</g>`,
  );
  const bottom = top + charts.length * height;
  const footer = [BANDS, clustering.credit && `Data: ${clustering.credit}`].map(
    (line, row) => line && html`<text x="52" y="${bottom + 20 + row * 18}" font-size="12">${line}</text>`,
  );
  return html`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${bottom + 50}" viewBox="0 0 ${width} ${bottom + 50}" font-family="Arial, sans-serif" font-size="13"><title>Player clusters of ${clustering.corpus}</title><rect width="100%" height="100%" fill="white"/>${keys}${charts}${footer}</svg>\n`
    .markup;
}

export function clusterReport(clustering: Clustering): string {
  const { corpus, hash, credit, linkage, labelColumn, scoreColumn, notices } = clustering;
  const curves = scoreColumn ? `${labelColumn} and ${scoreColumn}` : labelColumn;
  return page(`Player clusters of ${corpus}`, `Grouped by the area between their curves of ${curves}`, [
    listCallout('Notes', notices),
    signalsOf(clustering).map((signal) =>
      section(
        `Mean ${signal}`,
        figure(
          chart(keysOf(clustering), () => tracePlot(clustering, signal)),
          `${BANDS} The clusters were made from these curves, so a gap between bands is no test that they differ.`,
        ),
      ),
    ),
    section('Players in each cluster', sheetHtml(clusterSheet(clustering))),
    section(
      'Method and data',
      factTable([
        ['Linkage', capitalise(linkage)],
        ['SHA-256', hash],
        ...(credit ? [['Credit', credit] as const] : []),
      ]),
    ),
  ]);
}
