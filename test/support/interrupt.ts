import { execFile } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished } from 'vitest';
import { CLI } from './cli.ts';

function launch(file, args, cwd) {
  let child = null;
  const ended = new Promise((resolve) => {
    child = execFile(file, args, { cwd, maxBuffer: 2 ** 28 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.signal ?? error.code) : 0, stdout, stderr }),
    );
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return { child, ended };
}

/** Starts the built command, and returns once `isReady` holds or the command has ended. */
export async function startUntil(command, cwd, isReady) {
  const running = launch(process.execPath, [CLI, ...command.split(' ')], cwd);
  while (!isReady() && running.child.exitCode === null) await sleep(5);
  return running;
}

/** Runs the built command where no file may pass `blocks` of 512 bytes, as on a disk that fills up. */
export const onSmallDisk = (command, cwd, blocks) =>
  launch(
    'sh',
    ['-c', `ulimit -f ${blocks} && exec "$@"`, 'sh', process.execPath, CLI, ...command.split(' ')],
    cwd,
  ).ended;

export function expectResumable({ status, stdout, stderr }, cause) {
  expect(stderr).toMatch(cause);
  expect(stderr).toMatch(/--out ".*run" --resume/);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
}

/** Parses a result without what may differ between two equal runs. */
export const timeless = (json) =>
  JSON.parse(json, (key, value) => (/seconds|^folder$|^report$/i.test(key) ? undefined : value));
