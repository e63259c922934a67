import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importCorpus } from '../../src/api/corpus-import.ts';
import { design } from '../../src/api/design.ts';
import { analyseSkin } from '../../src/api/study-eda.ts';
import { Random } from '../../src/core/random.ts';
import { demoCorpus } from '../../src/experiment/demo-corpus.ts';
import { racetrack } from '../../src/games/racetrack/game.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';
import { madeUpResponses, madeUpSkin } from '../support/skin.ts';

const START = 1_700_000_000;
const e4 = (values) => scratchFile('EDA.csv', [START, 4, ...values].join('\n'));

test.each([
  [Array(200).fill(2), /is flat/],
  [Array.from({ length: 200 }, (_, at) => 500 + at), /no usable signal/],
])(
  'a useless signal says so %#',
  async (values, message) => {
    const result = await analyseSkin({ file: e4(values), out: scratchFolder() });
    expect(readFileSync(result.report, 'utf8')).toMatch(message);
    expect(result.file).toBeUndefined();
  },
  60_000,
);

test('the driver labels a corpus that a designer aims at', async () => {
  const random = new Random(1);
  const { values } = madeUpSkin(madeUpResponses(600, random), 600, random);
  const skin = await analyseSkin({
    file: e4(values.fill(0, 400, 520)),
    out: scratchFolder(),
    participant: 'p1',
  });
  expect(skin.cuts).toContainEqual({ from: 99, to: 131, reason: 'dead' });
  const { features, sessions } = await demoCorpus(racetrack);
  const rows = sessions
    .flatMap(({ windows }) => windows)
    .slice(0, 200)
    .map((window, at) => `p1,${START + 3 * at},${Array.from(window)}`);
  const telemetry = scratchFile('log.csv', [`player,epoch,${features}`, ...rows].join('\n'));
  const corpus = join(scratchFolder(), 'corpus.csv');
  await importCorpus({ telemetry, annotations: skin.file, out: corpus });
  // Eleven of the 200 windows lie mostly in the cut.
  expect(readFileSync(corpus, 'utf8').trim().split('\n')).toHaveLength(1 + 189);
  const result = await design({ game: 'racetrack', corpus, budget: 100 });
  expect(result.model).not.toBeNull();
  expect(Number.isFinite(result.reward)).toBe(true);
}, 60_000);
