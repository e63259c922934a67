import { spawnSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lockFolder } from '../../src/io/lock.ts';
import { hostId } from '../../src/io/process-identity.ts';
import { scratchFolder } from '../support/scratch.ts';

function folderLockedBy(host, pid, start) {
  const folder = scratchFolder();
  writeFileSync(join(folder, `.edrl-lock-v1-${host}-${pid}-${start}-00`), '');
  return folder;
}

test('one of many that race for a dead lock wins, and leaves nothing', async () => {
  const folder = folderLockedBy(await hostId(), spawnSync(process.execPath, ['-v']).pid, 0);
  const claims = await Promise.allSettled(Array.from({ length: 6 }, () => lockFolder(folder)));
  const winners = claims.filter(({ status }) => status === 'fulfilled');
  expect(winners).toHaveLength(1);
  await winners[0].value();
  expect(readdirSync(folder)).toEqual([]);
});

test('a reused process id does not keep a lock alive', async () => {
  const folder = folderLockedBy(await hostId(), process.pid, 'earlier');
  await (await lockFolder(folder))();
  expect(readdirSync(folder)).toEqual([]);
});

test("another host's lock is named and left", async () => {
  const folder = folderLockedBy('elsewhere', 1, 0);
  await expect(lockFolder(folder)).rejects.toThrow(/another machine.*delete .*elsewhere/);
  expect(readdirSync(folder)).toHaveLength(1);
});
