import { execFile } from 'node:child_process';
import { readFile, readlink } from 'node:fs/promises';
import { hostname } from 'node:os';
import { promisify } from 'node:util';
import { codeOf } from './file-error.ts';
import { sha256 } from './sha256.ts';

/** Stands for a start that the system does not tell. */
const UNKNOWN = '0';

const digest = (text: string): string => sha256(text).slice(0, 12);

/** Equal for processes that can see each other's ids: a container counts as a host of its own. */
export async function hostId(): Promise<string> {
  return digest(hostname() + (await readlink('/proc/self/ns/pid').catch(() => '')));
}

async function startOnLinux(pid: number): Promise<string | undefined> {
  const stat = await readFile(`/proc/${pid}/stat`, 'utf8');
  // See proc(5): after the name in brackets come the state and, 19 fields on, the start time.
  const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  if (fields[0] === 'Z') return undefined;
  return digest((await readFile('/proc/sys/kernel/random/boot_id', 'utf8')) + fields[19]);
}

async function startByPs(pid: number): Promise<string> {
  const env = { ...process.env, LC_ALL: 'C', TZ: 'UTC' };
  return digest((await promisify(execFile)('ps', ['-o', 'lstart=', '-p', String(pid)], { env })).stdout);
}

/** Tells a process from a later one with the same id. Undefined if it has ended. */
export async function startId(pid: number): Promise<string | undefined> {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if (codeOf(error) !== 'EPERM') return undefined;
  }
  if (process.platform === 'win32') return UNKNOWN;
  return (process.platform === 'linux' ? startOnLinux(pid) : startByPs(pid)).catch(() => UNKNOWN);
}

export async function isRunning(pid: number, start: string): Promise<boolean> {
  const now = await startId(pid);
  return now !== undefined && (now === start || now === UNKNOWN || start === UNKNOWN);
}
