import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { makeLinks } from '../../src/studio/server/study/links.ts';
import { balancedOrder, ordersFor } from '../../src/studio/server/study/order.ts';
import { overviewOf, writeExample } from '../../src/studio/server/study/overview.ts';
import { readProtocol } from '../../src/studio/server/study/protocol.ts';
import { Workspace } from '../../src/studio/server/workspace.ts';
import { scratchFolder } from '../support/scratch.ts';
import { TRACK, writeStudy } from '../support/study-session.ts';

function workspaceWith(changes) {
  const workspace = new Workspace(scratchFolder());
  writeStudy(workspace.root, changes);
  return workspace;
}

describe('the order of plays', () => {
  it.each([2, 3, 4, 5, 6, 9, 60])('balances places and neighbours for %i plays', (plays) => {
    const [places, neighbours] = [new Map(), new Map()];
    const count = (counts, key) => counts.set(key, (counts.get(key) ?? 0) + 1);
    for (let participant = 1; participant <= ordersFor(plays); participant++) {
      const order = balancedOrder(plays, participant);
      expect(order.toSorted((a, b) => a - b)).toEqual([...Array(plays).keys()]);
      for (const [place, play] of order.entries()) {
        count(places, `${place} ${play}`);
        if (place > 0) count(neighbours, `${order[place - 1]} ${play}`);
      }
    }
    expect([places.size, neighbours.size]).toEqual([plays ** 2, plays * (plays - 1)]);
    expect([...new Set([...places.values(), ...neighbours.values()])]).toEqual([1 + (plays % 2)]);
  });
});

describe('a protocol', () => {
  const level = { file: 'level.json' };

  it.each([
    [{ consent: undefined }, 'key "consent": Give text'],
    [{ consent: undefined, concent: 'Yes?' }, 'key "concent": There is no such key'],
    [{ baseline: '30 s' }, 'key "baseline": Give seconds'],
    [{ levels: [] }, 'key "levels": Give a list'],
    [
      { levels: [{ ...level, sounds: ['loud'] }] },
      'key "sounds", entry 1: Choose from: ranked, random, none',
    ],
    [{ levels: [{ ...level, sounds: ['none', 'None'] }] }, 'key "sounds": Name each condition once'],
    [{ levels: [level, level] }, 'entry 2, key "name": "level" is taken'],
    [{ levels: [{ file: 'gone.json' }] }, 'entry 1, key "file": Cannot read'],
    [{ levels: [{ file: '../level.json' }] }, 'key "file": "../level.json" is outside'],
    [{ questions: [{ id: 'age' }] }, 'key "questions", entry 1, key "text"'],
    [{ formatVersion: 2 }, 'Update edrl'],
  ])('names the mistake in %j', async (changes, message) => {
    await expect(readProtocol(workspaceWith(changes), 'pilot')).rejects.toThrow(message);
  });

  it.each(['utf8', 'utf16le'])('reads YAML as Windows saves it, in %s', async (encoding) => {
    const workspace = workspaceWith();
    const text = '\ufeffconsent: Ça va?\r\nlevels:\r\n  - file: level.json\r\n    sounds: None\r\n';
    writeFileSync(join(workspace.root, 'studies/short.YML'), text, encoding);
    expect(await readProtocol(workspace, 'short')).toMatchObject({
      consent: 'Ça va?',
      baseline: 30,
      tasks: [{ level: 0, condition: 'none' }],
    });
  });

  it('writes examples that it reads, and overwrites none', async () => {
    const [workspace, track] = [workspaceWith(), { game: 'racetrack', content: TRACK }];
    expect(await writeExample(workspace, track)).toBe('studies/example.yaml');
    expect(await writeExample(workspace, track)).toBe('studies/example-2.yaml');
    expect((await readProtocol(workspace, 'example-2')).levels).toMatchObject([{ level: track }]);
  });

  it('stays as it was at the first link', async () => {
    const workspace = workspaceWith();
    await makeLinks(workspace, 'pilot', 2);
    writeStudy(workspace.root, {}, { pieces: ['straight'] });
    await expect(makeLinks(workspace, 'pilot', 1)).rejects.toThrow('changed after its first link');
    rmSync(join(workspace.root, 'studies/pilot.json'));
    expect((await overviewOf(workspace, 'pilot')).participants.map(({ tasks }) => tasks)).toEqual([
      ['first (none)', 'second (ranked)'],
      ['second (ranked)', 'first (none)'],
    ]);
  });
});
