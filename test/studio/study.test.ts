import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { connect, openStudio } from '../support/studio.ts';
import { openStudy, storedEntries } from '../support/study-session.ts';

const STRAIGHT_TO_PLAY = { questions: [], baseline: 0 };
const INPUTS = { from: 0, inputs: [[1, 0]] };

async function atFirstLevel(url, query) {
  const { ask } = await connect(url, query);
  await ask('study.consent');
  return { ask, task: await ask('study.task') };
}

describe('a participant', () => {
  it('leaves nothing without consent, and no secret is stored', async () => {
    const { url, workspace, queries } = await openStudy();
    const { ask } = await connect(url, queries[0]);
    expect(await ask('study.task')).toMatchObject({ step: 'consent', participant: 'p001' });
    await expect(ask('study.answers', { answers: [] })).rejects.toThrow('not the current one');
    await expect(ask('study.baseline')).rejects.toThrow('not the current one');
    await expect(ask('sensor.samples', { signal: 'eda', samples: [[1, 1]] })).rejects.toThrow(
      'not consented',
    );
    const folder = join(workspace, 'studies/pilot');
    expect(readdirSync(folder).sort()).toEqual(['p001.link.json', 'protocol.json']);
    const secret = queries[0].split('=')[1];
    expect(secret).toMatch(/^[\da-f]{32}$/);
    expect(readFileSync(join(folder, 'p001.link.json'), 'utf8')).not.toContain(secret);
  });

  it('reaches only their own tasks and recordings, even beside the same id in another study', async () => {
    const { url, workspace, owner, queries } = await openStudy({ count: 2, changes: STRAIGHT_TO_PLAY });
    const level = { game: 'racetrack', content: { pieces: ['straight'] } };
    await owner.ask('study.example', { level });
    const [namesake] = await owner.ask('study.links', { study: 'example', count: 1 });
    const [first, second] = await Promise.all(queries.map((query) => atFirstLevel(url, query)));
    expect([first.task.sound, second.task.sound]).toEqual(['none', 'ranked']);
    const id = first.task.recording;
    for (const { ask } of [second, await connect(url, `?participant=${namesake.secret}`)]) {
      await expect(ask('recording.get', { id })).rejects.toThrow('no recording');
      await expect(ask('recording.inputs', { id, ...INPUTS })).rejects.toThrow('no recording');
      await expect(ask('recording.finish', { id })).rejects.toThrow('no recording');
      await expect(ask('study.task', { participant: 'pilot/p001' })).rejects.toThrow('participant');
      for (const name of ['study.list', 'study.links', 'study.renew', 'study.example', 'recording.list'])
        await expect(ask(name)).rejects.toThrow('does not allow');
    }
    expect(await first.ask('recording.get', { id })).toMatchObject({ steps: 0, finished: false });
    expect(storedEntries(workspace, 'p001/participant.jsonl')).toHaveLength(2);
  });

  it('goes on at the same step after each restart', async () => {
    const study = await openStudy({ changes: { baseline: 0.05 } });
    let studio = study;
    let { ask } = await connect(study.url, study.queries[0]);
    async function taskAfter(method, params) {
      await ask(method, params);
      await studio.close();
      studio = await openStudio({ workspace: study.workspace });
      ({ ask } = await connect(studio.url, study.queries[0]));
      return ask('study.task');
    }
    expect((await taskAfter('study.consent')).step).toBe('questions');
    await expect(ask('study.answers', { answers: [['gaming', 'Often']] })).rejects.toThrow('Never, Daily');
    expect((await taskAfter('study.answers', { answers: [['gaming', 'Never']] })).step).toBe('baseline');
    const { recording: id } = await taskAfter('study.baseline');
    expect(await taskAfter('recording.inputs', { id, ...INPUTS })).toMatchObject({
      step: 'play',
      recording: id,
    });
    expect(await taskAfter('recording.finish', { id })).toMatchObject({ step: 'annotate', recording: id });
    const last = { id, from: 0, values: [0], done: true };
    expect(await taskAfter('recording.annotate', last)).toMatchObject({ step: 'play', order: 2 });
  });

  it('keeps their progress under a new link, while the old one is refused', async () => {
    const { url, owner, queries } = await openStudy({ changes: STRAIGHT_TO_PLAY });
    const { task } = await atFirstLevel(url, queries[0]);
    const { secret } = await owner.ask('study.renew', { study: 'pilot', participant: 'p001' });
    await expect(connect(url, queries[0])).rejects.toThrow('401');
    expect(await (await connect(url, `?participant=${secret}`)).ask('study.task')).toEqual(task);
  });
});
