import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EliteGrid } from '../../src/agents/map-elites-grid.ts';
import { design } from '../../src/api/design.ts';
import { redrawReport } from '../../src/api/report.ts';
import { executeRun, prepareRun } from '../../src/experiment/design-run.ts';
import { digitsGame } from '../support/digits.ts';
import { scratchFolder } from '../support/scratch.ts';

const designer = 'map-elites';
const digits = { game: digitsGame, designer, target: [0, 3, 1, 2, 2, 0], budget: 300 };
const measuring = (measure) => ({ ...digits, game: { ...digitsGame, measure } });

it('keeps the best of every cell within its bins, however the range grows', () => {
  const value = fc.oneof(
    fc.integer({ min: -50, max: 50 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x === 0 || Math.abs(x) > 1e-9),
  );
  const entry = fc.record({ values: fc.tuple(value, value), reward: fc.integer(), visits: fc.constant(1) });
  fc.assert(
    fc.property(fc.array(entry, { maxLength: 40 }), (entries) => {
      const grid = new EliteGrid(4);
      const best = {};
      for (const each of entries) grid.add(each);
      const key = ({ values }) => grid.cellOf(values).join();
      for (const each of entries) best[key(each)] = Math.max(each.reward, best[key(each)] ?? -Infinity);
      expect(Object.fromEntries(grid.entries.map((each) => [key(each), each.reward]))).toEqual(best);
      expect(grid.entries.length).toBeLessThanOrEqual(16);
    }),
    { seed: 1, numRuns: 50 },
  );
});

describe('map-elites', () => {
  it('fills all 28 mixes of zeros and threes in six digits, and finds the optimum', async () => {
    const { elites } = await design({ ...digits, budget: 2000 });
    expect(elites.designs).toHaveLength(28);
    expect(elites.designs[0].content.digits).toEqual(digits.target);
    for (const { content, cell, trace } of elites.designs)
      expect([cell, trace]).toEqual([Object.values(digitsGame.measure(content)), content.digits]);
  });

  it.each([
    ['racetrack', ['simpleTiles', 'eventTiles']],
    ['manor', ['monsters', 'lights']],
  ])('spans the %s by %s, and holds the winner of a batch cut short', async (game, measures) => {
    const { elites, content } = await design({ game, designer, budget: 7 });
    expect(elites.axes.map(({ measure }) => measure)).toEqual(measures);
    expect(elites.designs[0].content).toEqual(content);
  });

  it('bins a lone fractional measure', async () => {
    const request = measuring((content) => ({ share: content.digits.reduce((a, b) => a + b) / 18 }));
    const { elites } = await design({ ...request, set: { bins: 6 }, out: join(scratchFolder(), 'run') });
    expect(elites.axes).toEqual([{ measure: 'share', step: 0.25, whole: false }]);
  });

  it.each([
    [measuring(() => ({})), /digits has none/],
    [measuring(() => ({ odd: Number.NaN })), /"odd" of digits is NaN/],
    [{ ...digits, set: { measures: 'zeros,twos' } }, /twos/],
    [{ ...digits, set: { measures: 'zeros,zeros' } }, /two different/],
  ])('refuses unusable measures (%#)', (request, message) =>
    expect(design(request)).rejects.toThrow(message),
  );

  it('gives only a summary to the runs of a comparison', async () => {
    const record = await executeRun(await prepareRun(digits), {});
    expect(record).not.toHaveProperty('elites');
    expect(record.designerSummary.cellsFilled).toBeGreaterThan(10);
  });

  it('stores, resumes and redraws its elites', async () => {
    const request = { game: 'manor', designer, out: join(scratchFolder(), 'run') };
    await design({ ...request, budget: 160 });
    const { elites, report } = await design({ ...request, budget: 260, resume: true });
    expect(elites).toEqual((await design({ game: 'manor', designer, budget: 260 })).elites);
    const stored = JSON.parse(readFileSync(join(request.out, 'elites.json'), 'utf8'));
    expect(stored).toMatchObject({ format: 'edrl-elites', ...JSON.parse(JSON.stringify(elites)) });
    const page = readFileSync(report, 'utf8');
    expect(new Set(page.match(/base64,[^"]+/g)).size).toBe(6);
    rmSync(report);
    await redrawReport({ folder: request.out });
    expect(readFileSync(report, 'utf8')).toBe(page);
    const file = join(request.out, 'result.json');
    const result = JSON.parse(readFileSync(file, 'utf8'));
    result.elites.designs[3].content = {};
    writeFileSync(file, JSON.stringify(result));
    await expect(redrawReport({ folder: request.out })).rejects.toThrow(/damaged/);
  }, 20_000);

  it('keeps the report under 2 MB when pictures are large', async () => {
    const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><!--${'x'.repeat(400_000)}--></svg>`;
    const game = { ...digitsGame, draw: () => [{ name: 'big', caption: 'Big.', svg }] };
    const { report } = await design({ ...digits, game, out: join(scratchFolder(), 'run') });
    expect(statSync(report).size).toBeLessThan(2e6);
    expect(readFileSync(report, 'utf8')).toContain('too large for this page');
  });
});
