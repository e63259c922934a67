import {
  appendFileSync,
  existsSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { mkdtemp } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, describe, expect, it } from 'vitest';
import { redrawReport } from '../../src/api/report.ts';
import { Random } from '../../src/core/random.ts';
import { design, loadCorpus, manor as manorGame } from '../../src/index.ts';
import { edrlJson, expectRefusal } from '../support/cli.ts';
import { digitsGame } from '../support/digits.ts';
import { expectResumable, onSmallDisk, startUntil, timeless } from '../support/interrupt.ts';
import { scratchFolder } from '../support/scratch.ts';

const stored = (folder) => ({
  result: timeless(readFileSync(join(folder, 'result.json'), 'utf8')),
  history: readFileSync(join(folder, 'history.jsonl'), 'utf8'),
  names: readdirSync(folder).sort(),
});

describe('design --resume', () => {
  const COMMAND = 'design racetrack --budget 1500 --out run';
  const RESUME = `${COMMAND} --resume`;
  let unbroken = null;
  beforeAll(async () => {
    const { folder } = await edrlJson(COMMAND, { cwd: await mkdtemp(join(tmpdir(), 'edrl-test-')) });
    unbroken = stored(folder);
    rmSync(join(folder, '..'), { recursive: true });
  });
  const searching = (cwd) => () => existsSync(join(cwd, 'run/history.jsonl'));
  async function expectUnbroken(cwd) {
    await edrlJson(RESUME, { cwd });
    expect(stored(join(cwd, 'run'))).toEqual(unbroken);
  }

  it('keeps a second process out, saves at Ctrl-C, and drops a torn line', async () => {
    const cwd = scratchFolder();
    const { child, ended } = await startUntil(COMMAND, cwd, searching(cwd));
    await sleep(30);
    child.kill('SIGSTOP');
    await expectRefusal(RESUME, new RegExp(`in use.*process ${child.pid}`), { cwd });
    child.kill('SIGINT');
    child.kill('SIGCONT');
    expectResumable(await ended, /Stopped by Ctrl-C/);
    expect(readdirSync(join(cwd, 'run')).sort()).toEqual([
      'checkpoint.json.gz',
      'history.jsonl',
      'settings.json',
    ]);
    appendFileSync(join(cwd, 'run/history.jsonl'), '{"evaluation":9');
    await expectUnbroken(cwd);
  });

  it('survives SIGKILL at random moments', async () => {
    const cwd = scratchFolder();
    const random = new Random(1, 'kills');
    await edrlJson(COMMAND.replace('1500', '130'), { cwd });
    for (let kill = 0; kill < 2; kill++) {
      const before = readdirSync(join(cwd, 'run'));
      const { child, ended } = await startUntil(RESUME, cwd, () =>
        readdirSync(join(cwd, 'run')).some((name) => !before.includes(name)),
      );
      await sleep(random.int(150 * 3 ** kill));
      child.kill('SIGKILL');
      expect((await ended).status).toBeOneOf(kill === 0 ? ['SIGKILL'] : ['SIGKILL', 0]);
    }
    await expectUnbroken(cwd);
  });

  it('names a full disk', async () => {
    const cwd = scratchFolder();
    expectResumable(await onSmallDisk(COMMAND, cwd, 40), /Cannot write .*history\.jsonl: the disk is full/);
    await expectUnbroken(cwd);
  });

  it('exits with status 2 on other settings', async () => {
    const cwd = scratchFolder();
    await design({ game: 'racetrack', budget: 20, out: join(cwd, 'run') });
    await expectRefusal(`${RESUME} --set pieces=5`, /game option pieces was 10 and is now 5/, { cwd });
  });
});

describe('resume in the library', () => {
  const digits = (out, more) => ({
    game: digitsGame,
    target: [0, 3, 1, 2, 0, 3],
    budget: 330,
    out,
    resume: true,
    ...more,
  });
  /** A run's evaluations after each batch, and its notices. */
  async function observe(request) {
    const counts = [];
    const notices = [];
    await design({
      ...request,
      onProgress: ({ evaluations }) => counts.push(evaluations),
      notify: (text) => notices.push(text),
    });
    return { counts, notices: notices.join() };
  }

  it.each(['random', 'ga', 'go-explore'])('%s repeats only unfinished work', async (designer) => {
    const [whole, broken] = [scratchFolder(), scratchFolder()];
    await design(digits(whole, { designer }));
    await design(digits(broken, { designer, budget: 120 }));
    const stop = new AbortController();
    const onProgress = ({ evaluations }) => evaluations >= 200 && stop.abort(new Error('enough'));
    await expect(design(digits(broken, { designer, signal: stop.signal, onProgress }))).rejects.toThrow(
      'enough',
    );
    expect((await observe(digits(broken, { designer }))).counts[0]).toBeGreaterThan(200);
    expect(stored(broken)).toEqual(stored(whole));
    rmSync(join(broken, 'report.html'));
    expect((await observe(digits(broken, { designer }))).counts).toEqual([]);
    expect(stored(broken)).toEqual(stored(whole));
  });

  it.each(['sonancia', 'go-explore'])('extends a manor by %s', async (designer) => {
    const manor = (out, budget) =>
      design({ game: { ...manorGame, draw: () => [] }, designer, budget, out, resume: true });
    const [whole, extended] = [scratchFolder(), scratchFolder()];
    await manor(whole, 330);
    await manor(extended, 220);
    await manor(extended, 330);
    expect(stored(extended)).toEqual(stored(whole));
  });

  it.each(['checkpoint.json.gz', 'history.jsonl'])('starts again after damage to %s', async (name) => {
    const [whole, broken] = [scratchFolder(), scratchFolder()];
    await design(digits(whole));
    await design(digits(broken, { budget: 120 }));
    truncateSync(join(broken, name), 100);
    expect((await observe(digits(broken))).notices).toContain(`${name} is damaged`);
    expect(stored(broken)).toEqual(stored(whole));
  });

  it('takes the same corpus under another name, and refuses all else by name', async () => {
    const corpus = await loadCorpus({ corpus: 'demo' });
    const request = { game: 'racetrack', corpus, budget: 20, out: scratchFolder(), resume: true };
    await design(request);
    for (const [change, message] of [
      [{ seed: 2 }, /seed was 1 and is now 2/],
      [{ budget: 19 }, /budget was 20 and is now 19/],
      [{ designer: 'ga' }, /designer was "go-explore" and is now "ga"/],
      [{ k: 3 }, /k was 5 and is now 3/],
      [{ ignore: [corpus.features[1]] }, new RegExp(`features .* was "${corpus.features[1]}"`)],
      [{ corpus: { ...corpus, hash: 'abc' } }, /corpus .* and is now "abc"/],
      [{ resume: false }, /not empty.*--resume/],
      [{ out: true }, /--resume needs the folder/],
    ])
      await expect(design({ ...request, ...change })).rejects.toThrow(message);
    const renamed = { corpus: { ...corpus, name: 'copy' }, set: { kernel: 'plain' }, budget: 30 };
    expect((await design({ ...request, ...renamed })).evaluations).toBe(30);
  });

  it('clears what a kill left before anything was stored, and touches no other folder', async () => {
    const out = scratchFolder();
    writeFileSync(join(out, `.edrl-${crypto.randomUUID()}.tmp`), '{');
    await design(digits(out));
    expect(readdirSync(out).filter((name) => name[0] === '.')).toEqual([]);
    const other = scratchFolder();
    writeFileSync(join(other, 'settings.json'), '{}');
    await expect(design(digits(other))).rejects.toThrow(/holds no design or comparison/);
    expect(readdirSync(other)).toEqual(['settings.json']);
  });

  it('redraws the same report from result.json, and names damage to it', async () => {
    const { folder, report } = await design({
      game: 'manor',
      budget: 60,
      designer: 'ga',
      out: scratchFolder(),
    });
    const before = readFileSync(report, 'utf8');
    rmSync(report);
    expect(readFileSync((await redrawReport({ folder })).report, 'utf8')).toBe(before);
    const file = join(folder, 'result.json');
    writeFileSync(file, JSON.stringify({ ...JSON.parse(readFileSync(file, 'utf8')), trace: 'x' }));
    await expect(redrawReport({ folder })).rejects.toThrow(/result\.json is damaged at "trace"/);
  });
});
