// Node spends about a millisecond on each module, and the library has hundreds. This moves those that always load
// into a few files. Each module's own file stays and re-exports from there, so that there is one copy of everything.
import { readdirSync } from 'node:fs';
import { isAbsolute, join, relative, sep } from 'node:path';
import { build } from 'rolldown';
import { root } from './run.mjs';

const DIST = join(root, 'dist');
/** Each takes what it imports, unless an earlier one has. `play` is first, since a browser must get nothing of Node's. */
const JOINED = { play: 'play/index.js', library: 'index.js', flags: 'cli/program.js' };

const modules = readdirSync(DIST, { recursive: true })
  .map((file) => file.replaceAll(sep, '/'))
  .filter((file) => file.endsWith('.js') && !file.startsWith('studio/web/'));

/** A module finds files from where it stood, wherever its code now is. */
const ownAddress = {
  name: 'own-address',
  transform: (code, id) =>
    code.replaceAll(
      'import.meta.url',
      `ownAddress(${JSON.stringify(relative(DIST, id).replaceAll(sep, '/'))})`,
    ),
  renderChunk: (code, { fileName }) => {
    const toDist = '../'.repeat(fileName.split('/').length - 1) || './';
    return code.replaceAll(/ownAddress\("([^"]+)"\)/g, `new URL("${toDist}$1", import.meta.url).href`);
  },
};

await build({
  input: Object.fromEntries(modules.map((file) => [file.slice(0, -'.js'.length), join(DIST, file)])),
  platform: 'neutral',
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  treeshake: false,
  checks: { ineffectiveDynamicImport: false },
  preserveEntrySignatures: 'strict',
  plugins: [ownAddress],
  output: {
    dir: DIST,
    chunkFileNames: 'joined/[name].js',
    minifyInternalExports: false,
    codeSplitting: {
      groups: Object.entries(JOINED).map(([name, file], index, all) => ({
        name,
        test: (id) => id === join(DIST, file),
        priority: all.length - index,
      })),
    },
  },
});
