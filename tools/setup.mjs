// Installs and builds whatever is missing or older than its sources.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode } from './run.mjs';

const modified = (path) => statSync(join(root, path), { throwIfNoEntry: false })?.mtimeMs ?? 0;
const filesIn = (folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) => join(folder, file));

if (modified('node_modules/.package-lock.json') < modified('package-lock.json')) {
  runNode(process.env.npm_execpath, 'ci', '--include=dev', '--ignore-scripts');
}
const sources = ['tsconfig.json', 'package-lock.json', ...['src', 'assembly', 'tools'].flatMap(filesIn)];
if (sources.some((file) => modified(file) > modified('dist/cli/main.js'))) runNode('tools/build.mjs');
