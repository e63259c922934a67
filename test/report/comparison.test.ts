import { parse } from 'csv-parse/sync';
import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { summarise } from '../../src/experiment/compare/summary.ts';
import { comparisonReport } from '../../src/report/comparison-report.ts';
import { comparisonTables, summaryText } from '../../src/report/comparison-tables.ts';
import { learningBand } from '../../src/report/learning-band.ts';
import { madeUpComparison, madeUpJudgement } from '../support/comparison.ts';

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

  it('give held-out figures in every format', () => {
    const all = outputs(
      madeUpComparison({ designers: ['a'], judges: ['trees'] }, ({ seed }) => ({
        reward: -0.1,
        fresh: { plays: 10, reward: -0.2, accuracy: 0.8 },
        judges: [madeUpJudgement('trees', 0.5 + seed / 100, 0.25)],
      })),
    );
    expect(all['table.md']).toContain(
      '| a | max | trees | 90.0 ± 0.0 | 80.0 ± 0.0 | 52.0 ± 2.5 | 25.0 ± 0.0 | **27.0 ± 2.5**† |',
    );
    for (const text of [all.text, all.page, all['table.tex']]) expect(text).toContain('24.5, 29.5]');
    const [cell] = parse(all['cells.csv'], { columns: true, cast: true });
    expect(cell.judge_trees_gain_accuracy_mean).toBeCloseTo(0.27);
    expect(cell.fresh_reward_mean).toBeCloseTo(-0.2);
    const [run] = parse(all['runs.csv'], { columns: true, cast: true });
    expect(run).toMatchObject({
      fresh_accuracy: 0.8,
      judge_trees_accuracy: 0.51,
      judge_trees_unoptimised_reward: -0.75,
    });
  });

  it('add only support and reach without a holdout', () => {
    const all = outputs(
      madeUpComparison({}, ({ seed }) => ({
        reward: -0.1,
        fresh: { plays: 10, reward: -0.2, accuracy: 0.8 },
        support: { unsupported: 0.125 },
        reach: { steerable: seed > 1 },
      })),
    );
    expect(all['table.md']).toContain('| a | max | 12.5% | 1 of 3 |');
    expect(parse(all['cells.csv'], { columns: true })[0]).toMatchObject({
      unsupported: '0.125',
      out_of_reach: '1',
    });
    const { page, ...tables } = all;
    expect(page).toContain('Out of reach: max (2 of 6 runs)');
    for (const text of Object.values(tables)) expect(text).not.toMatch(/judge|fresh|held-out/i);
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
    ['a holdout and no finished run', { judges: ['knn'] }, () => undefined],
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
