import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../../dist/cli/main.js', import.meta.url));
export const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** Runs Node in an empty folder, and gives its output, its time and its peak memory. */
export function measureProcess(args) {
  const cwd = mkdtempSync(join(tmpdir(), 'edrl-bench-'));
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', PRINT_PEAK, ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  const seconds = (performance.now() - start) / 1000;
  rmSync(cwd, { recursive: true });
  if (status !== 0) throw new Error(stderr);
  return { stdout, seconds, megabytes: Number([...stderr.matchAll(/^peak (\d+)$/gm)].at(-1)[1]) / 1024 };
}
