import { parse } from 'csv-parse/sync';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { summarise } from '../../src/experiment/compare/summary.ts';
import { comparisonReport } from '../../src/report/comparison-report.ts';
import { comparisonTables, summaryText } from '../../src/report/comparison-tables.ts';
import { learningBand } from '../../src/report/learning-band.ts';
import { madeUpComparison } from '../support/comparison.ts';

const reward = ({ designer, seed }) => (designer === 'a' ? -0.5 : -0.2) + seed / 100;
const picture = (size) => () => ({
  name: 'p',
  caption: '',
  svg: `<svg class="design">${' '.repeat(size)}</svg>`,
});

function outputs(comparison, draw = picture(1)) {
  const summary = summarise(comparison);
  const files = Object.fromEntries(
    comparisonTables(comparison, summary).map(({ name, text }) => [name, text]),
  );
  return {
    ...files,
    text: summaryText(comparison, summary),
    page: comparisonReport(comparison, summary, draw),
  };
}

describe('a comparison’s tables and report', () => {
  it('mark the best, and whether it stands apart', () => {
    const apart = outputs(madeUpComparison({}, reward));
    expect(apart['table.md']).toContain('| max | −0.800 | −0.480 ± 0.025 | **−0.180 ± 0.025**† |');
    expect(apart['table.tex']).toContain('\\textbf{\\boldmath $-$0.180 $\\pm$ 0.025$^\\dagger$} \\\\');
    const close = outputs(madeUpComparison({}, (key) => -key.seed / 10 - (key.designer === 'a' ? 0.01 : 0)));
    expect(close['table.md']).toContain('| **−0.200 ± 0.248** |');
  });

  it('come out the same when redrawn', () => {
    const comparison = madeUpComparison({}, reward);
    expect(outputs(comparison)).toEqual(outputs(comparison));
  });

  it('hold every run unrounded', () => {
    const comparison = madeUpComparison({}, ({ seed }) => -seed / 7);
    const rows = parse(outputs(comparison)['runs.csv'], { columns: true });
    expect(rows.map((row) => Number(row.reward))).toEqual(comparison.runs.map(({ record }) => record.reward));
  });

  it('keep names as text', () => {
    const name = '=<b>|50%_&\\x\n{';
    const comparison = madeUpComparison(
      { designers: ['a', name], targets: [name], clusters: [name] },
      reward,
    );
    const all = outputs({ ...comparison, failures: [{ key: comparison.runs[0].key, message: name }] });
    expect(parse(all['cells.csv'])[2].slice(0, 3)).toEqual(Array(3).fill(`'${name}`));
    expect(all['table.md']).toContain('=\\<b\\>\\|50%\\_\\&\\\\x {');
    expect(all['table.tex']).toContain(
      '=\\textless{}b\\textgreater{}\\textbar{}50\\%\\_\\&\\textbackslash{}x \\{',
    );
    expect(all.text).not.toContain('\n{');
    expect(parseHTML(all.page).document.querySelector('b')).toBeNull();
    expect(all.page).toContain('Failed runs');
  });

  it.each([
    ['one run', { designers: ['a'], runs: 1 }, reward],
    ['no finished run', {}, () => undefined],
    ['an empty cell', {}, (key) => (key.designer === 'a' ? undefined : -0.1)],
    ['only a yardstick', { designers: ['exhaustive'] }, reward],
    ['no accuracy or baseline', {}, () => ({ reward: 0, accuracy: null, unoptimised: null })],
    ['one measure', {}, () => ({ reward: -1, measures: { size: 0.5 } })],
  ])('show no broken figure with %s', (_, grid, result) => {
    for (const text of Object.values(outputs(madeUpComparison(grid, result))))
      expect(text).not.toMatch(/NaN|undefined|Infinity|null/);
  });

  it('stop drawing designs before the page grows too large, and say so', () => {
    const { page } = outputs(madeUpComparison({ targets: ['x', 'y', 'z'] }, reward), picture(900_000));
    expect(page.match(/class="design"/g)).toHaveLength(2);
    expect(page).toContain('only 2 of 3 are drawn');
  });
});

it('starts a learning curve once every run has a design', () => {
  const run = (...gains) => ({
    record: { improvements: gains.map(([evaluation, reward]) => ({ evaluation, reward })) },
  });
  const band = learningBand([run([1, -4], [5, -1]), run([3, -2])], 5);
  expect(band.map(({ evaluation, mean }) => `${evaluation}: ${mean}`)).toEqual(['3: -3', '4: -3', '5: -1.5']);
});
