import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { reportStudy } from '../../src/api/study-report.ts';
import { writeSimulatedStudy } from '../support/study-folder.ts';

async function simulatedFolder(participants) {
  const root = await mkdtemp(join(tmpdir(), 'edrl-study-'));
  onTestFinished(() => rm(root, { recursive: true }));
  const folder = join(root, 'study');
  await writeSimulatedStudy(folder, { participants });
  return { folder, out: join(root, 'out') };
}

test('a folder of CSV files gives a page and tables, which are never overwritten', async () => {
  const request = await simulatedFolder(2);
  const result = await reportStudy(request);
  expect(result).toMatchObject({ simulated: true, participants: 2, sessions: 4 });
  expect(await readFile(result.report, 'utf8')).toContain('cellar (2 sessions)');
  expect(result.tables.filter(existsSync)).toHaveLength(5);
  await expect(reportStudy(request)).rejects.toThrow('not empty');
});

test('a study with nothing usable says why, and writes nothing', async () => {
  const request = await simulatedFolder(1);
  await rm(join(request.folder, 'simulated-1'), { recursive: true });
  await expect(reportStudy(request)).rejects.toThrow(/can be analysed.*simulated-1\/1-events.csv/s);
  expect(existsSync(request.out)).toBe(false);
});
