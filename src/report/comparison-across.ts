import { dot, ruleX, ruleY, text } from '@observablehq/plot';
import type { ComparisonSummary } from '../experiment/compare/summary.ts';
import { METRICS, type Metric } from '../experiment/compare/summary-grid.ts';
import { COLOURS, DASHED, designerColour, drawing, keyRow, known, UNOPTIMISED_KEY } from './chart.ts';
import { designerSheet } from './comparison-sheets.ts';
import { capitalise } from './format.ts';
import type { Html } from './html.ts';
import { figure, panels, section } from './page.ts';
import { sheetHtml } from './sheet.ts';

/** Each designer's interquartile mean and interval, beside the unoptimised figure. */
function intervalChart({ designers, unoptimised }: ComparisonSummary, metric: Metric): Html {
  const rows = designers.map((each, row) => ({
    ...each[metric],
    row,
    name: each.designer,
    colour: designerColour(row),
  }));
  return drawing({
    ariaLabel: `The interquartile mean ${metric} of each designer, with its interval`,
    width: 460,
    height: 56 + 36 * rows.length,
    marginTop: 8,
    marginLeft: 130,
    x: {
      label: capitalise(metric),
      tickFormat: metric === 'accuracy' ? '~%' : undefined,
      ticks: 5,
      grid: true,
      inset: 12,
    },
    y: { axis: null, domain: [rows.length - 0.5, -0.5] },
    color: { type: 'identity' },
    marks: [
      text(rows, {
        y: 'row',
        text: 'name',
        frameAnchor: 'left',
        textAnchor: 'end',
        dx: -8,
        lineWidth: 9,
        textOverflow: 'ellipsis',
      }),
      ruleX(known(unoptimised[metric]), { stroke: COLOURS.reference, ...DASHED }),
      ruleY(rows, {
        y: 'row',
        x1: 'low',
        x2: 'high',
        stroke: 'colour',
        strokeWidth: 14,
        strokeOpacity: 0.35,
      }),
      dot(rows, { y: 'row', x: 'mean', fill: 'colour', r: 4 }),
    ],
  });
}

export function acrossSection(summary: ComparisonSummary, heldOut: boolean): Html | false {
  const charts = METRICS.filter((metric) => summary.designers.some((each) => each[metric].mean !== null)).map(
    (metric) => ({ title: capitalise(metric), body: intervalChart(summary, metric) }),
  );
  return (
    charts.length > 0 &&
    section(heldOut ? 'Own scores across cells' : 'Across cells', [
      figure(
        [keyRow([UNOPTIMISED_KEY]), panels(charts, 'large')],
        'Further right is better. A cell is one designer on one target and cluster. The interquartile mean averages the middle half of a designer’s runs; the unoptimised average is that of random designs that no search chose.',
      ),
      sheetHtml(designerSheet(summary)),
    ])
  );
}
