import { dot, ruleX, ruleY } from '@observablehq/plot';
import { grouped } from '../core/grouped.ts';
import { counted, formatCount } from '../core/words.ts';
import type { Agreement } from '../study/agreement.ts';
import { COLOURS, drawing } from './chart.ts';
import { withBounds } from './estimate-text.ts';
import { formatReward, inWords } from './format.ts';
import { type Html, html } from './html.ts';
import { figure, panels, section } from './page.ts';
import { sheetHtml } from './sheet.ts';
import { featureName, isIntended, SCOPE_NAMES } from './study-summary.ts';

const MOST_CONDITIONS = 12;

const formatP = (p: number): string => (p < 0.001 ? '< 0.001' : p.toFixed(3));

const feltName = ({ second, windowing }: Agreement): string =>
  featureName(second) + (windowing ? `, ${windowing}` : '');

function testTable(
  title: string,
  tests: readonly Agreement[],
  headings: readonly string[],
  names: (test: Agreement) => string[],
): Html {
  const row = (test: Agreement): string[] => [
    ...names(test),
    formatCount(test.participants),
    formatCount(test.pairs),
    test.correlation === null ? 'n/a' : withBounds({ ...test, mean: test.correlation }, formatReward),
    ...[test.binomialP, test.correctedP].map((p) => (test.pairs > 0 ? formatP(p) : 'n/a')),
  ];
  const found = tests.filter((test) => test.found).length;
  return html`<details${found > 0 && !isIntended(tests[0]) && ' open'}><summary>${title}: ${found} of ${counted(tests.length, 'test')} found a link</summary>${sheetHtml(
    {
      title,
      caption: 'Bold rows have a corrected p of at most 0.05.',
      columns: [
        ...headings,
        'Participants',
        'Pairs',
        'Correlation [95%]',
        'Binomial p (too optimistic)',
        'Corrected p',
      ],
      labels: headings.length,
      rows: tests.map((test) => row(test).map((text) => ({ text, best: test.found }))),
    },
  )}</details>`;
}

function intervalPanel(tests: readonly Agreement[]): Html {
  const domain = tests.map(feltName);
  return drawing({
    width: 470,
    height: 50 + 21 * tests.length,
    marginLeft: 240,
    marginTop: 6,
    x: { domain: [-1, 1], ticks: 5, label: 'Correlation', labelAnchor: 'center', labelArrow: false },
    y: { domain, label: null, tickSize: 0, grid: true },
    marks: [
      ruleX([0], { stroke: COLOURS.reference }),
      ruleY(tests, { y: feltName, x1: 'low', x2: 'high', stroke: COLOURS.result, strokeWidth: 2 }),
      dot(tests, {
        y: feltName,
        x: 'correlation',
        r: 4,
        stroke: COLOURS.result,
        fill: ({ found }: Agreement) => (found ? COLOURS.wish : '#fff'),
      }),
    ],
  });
}

export function intendedSection(tests: readonly Agreement[]): Html {
  const heading = 'Intended against felt';
  const intended = tests.filter(isIntended);
  if (!intended.some(({ pairs }) => pairs > 0))
    return section(
      heading,
      html`<p>Not tested: it needs an intended feeling that changes during play, and an annotation or a skin signal that does too.</p>`,
    );
  const conditions = [...grouped(intended, ({ condition }) => condition)];
  const shown = conditions.slice(0, MOST_CONDITIONS + 1).map(([condition, own]) => ({
    title: condition === null ? 'All sessions' : `Condition ${condition}`,
    own,
  }));
  return section(heading, [
    figure(
      panels(
        shown.map(({ title, own }) => ({
          title,
          body: intervalPanel(own.filter(({ scope }) => scope === 'all')),
        })),
        'large',
      ),
      'Over all pairs of windows: 1 means that the feature always moved the way that was intended, and −1 always the opposite way. Lines are 95% intervals from resampling participants (two or more), and are not corrected. Filled dots were found after correction. The tables hold every scope.',
    ),
    shown.map(({ title, own }) =>
      testTable(title, own, ['Felt', 'Scope'], (test) => [feltName(test), SCOPE_NAMES[test.scope]]),
    ),
    shown.length < conditions.length &&
      html`<p class="note">The first ${MOST_CONDITIONS} conditions are shown. correlations.csv has them all.</p>`,
  ]);
}

export function annotationSection(tests: readonly Agreement[]): Html {
  const heading = 'Annotation against skin conductance';
  const paired = tests.filter((test) => !isIntended(test));
  if (paired.length === 0)
    return section(
      heading,
      html`<p>Not tested: no session has both signals in the windows after its events.</p>`,
    );
  return section(heading, [
    html`<p class="note">The thesis's binomial p takes every pair of windows to be independent. Pairs from one participant are not, so it is too optimistic. Go by the corrected p, which counts participants and allows for the number of tests.</p>`,
    [
      ...grouped(
        paired,
        ({ windowing, scope }) => `${inWords(windowing ?? '')} windowing, ${SCOPE_NAMES[scope]}`,
      ),
    ].map(([title, own]) =>
      testTable(title, own, ['Annotation', 'Skin'], ({ first, second }) =>
        [first, second].map((feature) => inWords(feature.split('.')[1])),
      ),
    ),
  ]);
}
