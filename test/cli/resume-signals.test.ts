import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';

const NEVER_STOPS = `
  import { interruptSignal } from ${JSON.stringify(new URL('../../dist/cli/interrupt.js', import.meta.url))};
  const signal = interruptSignal();
  signal.onabort = () => setTimeout(() => console.log(signal.reason.message), 200);
  setInterval(() => {}, 1000);
  console.log('ready');`;

test('SIGTERM aborts, and a Ctrl-C after it ends the process', async () => {
  const child = spawn(process.execPath, ['--input-type=module', '-e', NEVER_STOPS]);
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  child.kill('SIGTERM');
  expect(String(await once(child.stdout, 'data'))).toBe('Stopped by SIGTERM.\n');
  child.kill('SIGINT');
  expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
});
