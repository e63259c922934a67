import { chmodSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runNode } from './run.mjs';

rmSync(join(root, 'dist'), { recursive: true, force: true });
runNode('tools/build-kernel.mjs');
runNode('node_modules/typescript/bin/tsc');
runNode('tools/join-modules.mjs');
runNode('tools/build-studio.mjs');
chmodSync(join(root, 'dist/cli/main.js'), 0o755);
