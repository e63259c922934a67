import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';

export const CLI = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));

/** Runs the built command. A string is split at spaces; pass an array for arguments that hold some. */
export function edrl(args, options = {}) {
  const words = typeof args === 'string' ? args.split(' ') : args;
  return new Promise((resolve) => {
    execFile(process.execPath, [CLI, ...words], { maxBuffer: 2 ** 28, ...options }, (error, stdout, stderr) =>
      resolve({ status: error ? error.code : 0, stdout, stderr }),
    );
  });
}

export async function edrlJson(args, options = {}) {
  const { status, stdout, stderr } = await edrl(
    typeof args === 'string' ? `${args} --json` : [...args, '--json'],
    options,
  );
  expect(status, stderr).toBe(0);
  return JSON.parse(stdout);
}

/** Expects exit status 2, and a message with no stack trace. */
export async function expectRefusal(args, message, options = {}) {
  const { status, stdout, stderr } = await edrl(args, options);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
}
