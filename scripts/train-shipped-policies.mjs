// Rewrites policies/: node scripts/train-shipped-policies.mjs [GAME ...]
import { copyFileSync, mkdirSync } from 'node:fs';
import { train } from 'edrl';
import { RECIPES } from './support/policy-recipes.mjs';

const folder = new URL('../policies/', import.meta.url);
mkdirSync(folder, { recursive: true });
for (const game of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(RECIPES)) {
  const { file, seconds, report } = await train({ game, ...RECIPES[game], out: true });
  copyFileSync(file, new URL(`${game}.json`, folder));
  const megabytes = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(`${game}: ${Math.round(seconds)} s, at most ${megabytes} MB; ${report}`);
}
