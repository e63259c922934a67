import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { readRanker } from '../../src/affect/ranking/ranker.ts';
import { trainRanker } from '../../src/api/sound-train.ts';
import { judged } from '../affect/ranking/judged.ts';
import { needsShared, shared } from '../support/needs.ts';
import { scratchFolder } from '../support/scratch.ts';

function study() {
  const folder = scratchFolder();
  const { names, items, pairs } = judged((row) => row[2], { count: 20, pairs: 100 });
  const features = join(folder, 'features.csv');
  writeFileSync(
    features,
    [['name', ...names], ...[...items].map(([id, row]) => [`${id}.wav`, ...row])].join('\n'),
  );
  const rows = pairs.map(({ preferred, other }) => `${preferred.toUpperCase()}.wav,${other}`);
  writeFileSync(join(folder, 'Tension.csv'), [...rows, 'item1,ghost'].join('\n'));
  return { folder, features };
}

test('skips and reports a missing sound, saves the ranker, and never replaces a file', async () => {
  const request = study();
  const notices = [];
  const out = join(request.folder, 'ranker.json');
  const result = await trainRanker({
    ...request,
    out,
    select: 'forward',
    notify: (notice) => notices.push(notice),
  });
  expect(result).toMatchObject({ pairs: 100, sounds: 20, skipped: 1, missing: ['ghost'] });
  expect(result.selected[0]).toBe('f2');
  expect(notices.join()).toMatch(/Skipped 1 of the 101 .*"ghost"/);
  expect(await readRanker(out)).toEqual(result.ranker);
  await expect(trainRanker({ ...request, out })).rejects.toThrow('already exists');
});

test('says what to give when a dimension is unknown or has no preferences', async () => {
  await expect(trainRanker({ ...study(), dimension: 'valence' })).rejects.toThrow('no valence.csv');
  await expect(trainRanker({ ...study(), dimension: 'fear' })).rejects.toThrow('tension, arousal, valence');
});

describe('on the Sonancia data', () => {
  needsShared();

  test('valence over five shuffles is within 3 points of the reference', async () => {
    const folder = shared('data/sonancia');
    const request = { folder, features: join(folder, 'features.csv'), dimension: 'valence' };
    const results = await Promise.all([1, 2, 3, 4, 5].map((seed) => trainRanker({ ...request, seed })));
    expect(results[0].pairs).toBe(334);
    const accuracy = mean(results.map(({ validation }) => validation.overPairs.accuracy));
    expect(Math.abs(accuracy - 0.689)).toBeLessThan(0.03);
  });
});
