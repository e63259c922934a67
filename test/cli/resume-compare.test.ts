import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { Random } from '../../src/core/random.ts';
import { openComparisonStore, readComparison } from '../../src/experiment/store/comparison-store.ts';
import { edrl, edrlJson, expectRefusal } from '../support/cli.ts';
import { expectResumable, onSmallDisk, startUntil, timeless } from '../support/interrupt.ts';
import { scratchFolder } from '../support/scratch.ts';

const COMMAND =
  'compare racetrack --designers go-explore,ga --targets max --runs 3 --budget 230 --workers 2 --out run';
const RESUME = `${COMMAND} --resume`;
const journal = (cwd) => join(cwd, 'run/runs.jsonl');
const runsIn = (cwd) =>
  existsSync(journal(cwd)) ? readFileSync(journal(cwd), 'utf8').split('\n').length - 2 : 0;

async function finish(cwd) {
  const { status, stdout, stderr } = await edrl(`${RESUME} --json`, { cwd });
  expect(status, stderr).toBe(0);
  const folder = join(cwd, 'run');
  const comparison = timeless(JSON.stringify(await readComparison(folder)));
  return {
    stderr,
    outcome: {
      printed: timeless(stdout),
      comparison,
      // A run that ends while the disk is full keeps its result, and may lack only its checkpoint.
      names: readdirSync(folder, { recursive: true })
        .filter((name) => !name.endsWith('.json.gz'))
        .sort(),
    },
  };
}

let unbroken = null;
beforeAll(async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'edrl-test-'));
  unbroken = (await finish(cwd)).outcome;
  rmSync(cwd, { recursive: true });
});

describe('compare --resume', () => {
  it('keeps a second process out, and after Ctrl-C does each run once', async () => {
    const cwd = scratchFolder();
    const { child, ended } = await startUntil(COMMAND, cwd, () => runsIn(cwd) > 0);
    child.kill('SIGSTOP');
    await expectRefusal(RESUME, /in use by another edrl/, { cwd });
    child.kill('SIGINT');
    child.kill('SIGCONT');
    expectResumable(await ended, /Stopped by Ctrl-C/);
    expect((await readComparison(join(cwd, 'run'))).runs.length).toBeLessThan(6);
    expect((await finish(cwd)).outcome).toEqual(unbroken);
    expect(runsIn(cwd)).toBe(6);
  });

  it('survives SIGKILL at random moments', async () => {
    const cwd = scratchFolder();
    const random = new Random(1, 'kills');
    for (const runs of [1, 3]) {
      const { child, ended } = await startUntil(RESUME, cwd, () => runsIn(cwd) >= runs);
      await sleep(random.int(100));
      child.kill('SIGKILL');
      expect((await ended).status).toBe('SIGKILL');
    }
    expect((await finish(cwd)).outcome).toEqual(unbroken);
    expect(runsIn(cwd)).toBe(6);
  });

  it('names a full disk', async () => {
    const cwd = scratchFolder();
    expectResumable(await onSmallDisk(COMMAND, cwd, 10), /Cannot write .*: the disk is full/);
    expect((await finish(cwd)).outcome).toEqual(unbroken);
  });

  it('extends to more seeds and a larger budget, past a torn line and a damaged checkpoint', async () => {
    const cwd = scratchFolder();
    await edrlJson(COMMAND.replace('--runs 3 --budget 230', '--runs 2 --budget 120'), { cwd });
    await expectRefusal(RESUME.replace('max', 'min'), /targets was \["max"\] and is now \["min"\]/, { cwd });
    truncateSync(journal(cwd), statSync(journal(cwd)).size - 20);
    const checkpoints = join(cwd, 'run/checkpoints');
    writeFileSync(join(checkpoints, readdirSync(checkpoints)[0]), 'rubbish');
    const { outcome, stderr } = await finish(cwd);
    expect(stderr.match(/is damaged, so its search starts again/g)).toHaveLength(1);
    expect(outcome).toEqual(unbroken);
  });
});

describe('the store of a comparison', () => {
  it('orders overlapping calls, retries failures, and keeps a yardstick at any budget', async () => {
    const folder = scratchFolder();
    const { runs, settings: plain } = unbroken.comparison;
    const settings = {
      ...plain,
      designers: [{ ...plain.designers[0], yardstick: true }, plain.designers[1]],
    };
    const [yardstick, rival, failed] = [runs[0], runs[3], { key: runs[4].key, message: 'broke' }];
    const store = await openComparisonStore(folder, settings, ['a notice']);
    await Promise.all([
      store.fail(failed),
      store.fail({ key: rival.key, message: 'broke once' }),
      store.add(rival),
      store.add(yardstick),
      ...[1, 2, 3].map((designer) => store.saveCheckpoint(rival.key, { designer })),
    ]);
    expect(await readComparison(folder)).toEqual({
      settings,
      runs: [yardstick, rival],
      failures: [failed],
      notices: ['a notice'],
    });
    expect(store.finished(failed.key)).toBeUndefined();
    const larger = await openComparisonStore(folder, { ...settings, budget: 999 }, []);
    expect([yardstick, rival].map(({ key }) => larger.finished(key))).toEqual([yardstick.record, undefined]);
    expect(await larger.checkpoint(rival.key)).toEqual({ designer: 3 });
    await expect(openComparisonStore(folder, settings, [])).rejects.toThrow(/budget was 999 and is now 230/);
    await expect(
      openComparisonStore(folder, { ...settings, budget: 999, seeds: [1, 2] }, []),
    ).rejects.toThrow(/seeds were \[1,2,3\] and are now \[1,2\]/);
  });

  it.each([
    [undefined, /is empty/],
    [{ format: 'edrl-settings', formatVersion: 1 }, /holds a design, not a comparison/],
    [{ format: 'edrl-comparison', formatVersion: 2 }, /Update edrl/],
    [{ format: 'edrl-comparison', formatVersion: 1, settings: {} }, /damaged at "settings\.game"/],
  ])('refuses a folder whose settings are %j', async (settings, message) => {
    const folder = scratchFolder();
    if (settings) writeFileSync(join(folder, 'settings.json'), JSON.stringify(settings));
    await expect(readComparison(folder)).rejects.toThrow(message);
  });
});
