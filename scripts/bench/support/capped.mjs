import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLI } from './process.mjs';

export const CAP = { megabytes: 2048, seconds: 300, slowSeconds: 2400 };

const PRINT_USAGE =
  'data:text/javascript,process.on("exit",()=>console.error("usage",JSON.stringify(process.resourceUsage())))';

/**
 * Runs `edrl` under the cap, and gives its exit status, message, processor time and peak memory.
 * For a server, `talk` gets the URL that it prints, and the server is then stopped. What `talk` throws counts as a refusal.
 */
export async function runCapped(cwd, { args, talk }, seconds) {
  const node = [`--max-old-space-size=${CAP.megabytes}`, '--import', PRINT_USAGE];
  const child = spawn(process.execPath, [...node, CLI, ...args], {
    cwd,
    timeout: 1000 * seconds,
    killSignal: 'SIGKILL',
  });
  const closed = once(child, 'close');
  let stderr = '';
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  let refusal;
  if (talk) {
    const [printed] = await Promise.race([once(child.stdout, 'data'), closed]);
    await talk(`ws://${/127[\d.:]+/.exec(printed)}`).catch((error) => {
      refusal = error.message;
    });
    child.kill('SIGINT');
  }
  child.stdout.resume();
  const [code, signal] = await closed;
  const usage = JSON.parse([...stderr.matchAll(/^usage (.*)$/gm)].at(-1)?.[1] ?? '{}');
  const ending = { SIGKILL: 'out of time', SIGABRT: 'out of memory' }[signal];
  return {
    status: refusal === undefined ? (code ?? signal) : 2,
    message: ending ?? refusal ?? stderr.replace(/^(usage|Note:) .*$/gm, '').trim(),
    seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1024,
  };
}
