import { randomUUID } from 'node:crypto';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readManifest } from '../../src/affect/corpus/manifest.ts';
import { orderOf } from '../../src/affect/preferences/order.ts';
import { readDimensions } from '../../src/affect/preferences/read.ts';
import { readRanker, scorerOf } from '../../src/affect/ranking/ranker.ts';
import { importCorpus } from '../../src/api/corpus-import.ts';
import { analyseSkin } from '../../src/api/study-eda.ts';
import { reportStudy } from '../../src/api/study-report.ts';
import { scratchFolder } from '../support/scratch.ts';
import { mutateJsonText, mutateText } from './mutate.ts';
import { asFile, fuzz, sample } from './property.ts';

const textOf = (file) => readFileSync(file, 'utf8');
const table = (head, count, row) =>
  `${head}\n${Array.from({ length: count }, (_, at) => row(at)).join('\n')}\n`;
const level = (at) => (2 + Math.sin(at / 3) / 9).toFixed(3);
const SKIN = [table('time_s,eda', 30, (at) => `${at},${level(at)}`), table('1700000000\n1', 30, level)];

/** Damages one of a folder's files at a time. */
function fuzzFolder(folder, files, read) {
  const write = (name, text) => writeFileSync(join(folder, name), text);
  for (const [name, text] of Object.entries(files)) write(name, text);
  return fuzz(
    Object.entries(files),
    (random, [name, text]) => [name, mutateText(random, text)],
    ([name, text]) => {
      write(name, text);
      return read().finally(() => write(name, files[name]));
    },
  );
}

test('rankers', () =>
  fuzz(
    ['linear', 'rbf', 'network'].map((kind) => textOf(sample(`rankers/${kind}.json`))),
    mutateJsonText,
    asFile('ranker.json', async (file) => {
      const ranker = await readRanker(file);
      return scorerOf(ranker)(ranker.features.map((_, at) => at + 3));
    }),
  ));

test('preferences', () =>
  fuzz(
    ['preferred,other\na,b\nb,c\na,c\n', 'a;b\nb;c\n', textOf(sample('studio/surveys/answers.csv'))],
    mutateText,
    asFile('pairs.csv', async (file) => {
      const orders = (await readDimensions(file)).map(({ pairs }) => orderOf(pairs, 'bradley-terry'));
      for (const order of orders) expect(order.length).toBeGreaterThan(1);
      return orders;
    }),
  ));

test('manifests', () =>
  fuzz(
    ['format: edrl-corpus\nformatVersion: 1\nfile: a.csv\nignore: [a, b]\nwhere:\n  game: solid\n'],
    mutateText,
    asFile('corpus.yaml', (file) => readManifest(file)),
  ));

test('telemetry and its annotations', () => {
  const folder = scratchFolder();
  const files = {
    'log.csv': table('player,time_s,speed', 12, (at) => `a,${at},${at % 5}`),
    'pagan.csv': table(
      'OriginalName,DatabaseName,Participant,SessionID,Timestamp,VideoTime,Value',
      5,
      (at) => `Race,v1,a,s,${1.7e12 + at * 3000},${at * 3000},${(at * 7) % 4}`,
    ),
  };
  const [telemetry, annotations] = Object.keys(files).map((name) => join(folder, name));
  const out = () => join(folder, `${randomUUID()}.csv`);
  return fuzzFolder(folder, files, () => importCorpus({ telemetry, annotations, out: out() }));
});

test('skin signals', () =>
  fuzz(
    SKIN,
    mutateText,
    asFile('eda.csv', (file) => analyseSkin({ file })),
  ));

test("a study's tables", () => {
  const folder = scratchFolder();
  const files = {
    'sessions.csv':
      'participant,order,start,end,eda,events,annotation\np1,1,0,28,eda.csv,events.csv,felt.csv\n',
    'events.csv': table('time,event,room,intended,x,y', 4, (at) => `${7 * at},room,${at},${at % 3},${at},1`),
    'felt.csv': table('time,value', 8, (at) => `${4 * at},${(at * 7) % 5}`),
    'eda.csv': SKIN[0],
  };
  return fuzzFolder(folder, files, () => reportStudy({ folder, out: false }));
});

test("a study's recordings", () => {
  const folder = scratchFolder();
  cpSync(sample('studio/studies/simulated'), folder, { recursive: true });
  const names = readdirSync(join(folder, 'p001')).map((name) => `p001/${name}`);
  const files = Object.fromEntries(names.map((name) => [name, textOf(join(folder, name))]));
  return fuzzFolder(folder, files, () => reportStudy({ folder, out: false }));
});
