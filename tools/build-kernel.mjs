// Compiles the KNN kernel into a module that holds its bytes, so that nothing is read from disk at run time.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import asc from 'assemblyscript/asc';
import { root } from './run.mjs';

const flags = '-O3 --enable simd --runtime stub --noAssert --use abort= --outFile knn.wasm'.split(' ');
let binary;
const { error } = await asc.main(['assembly/knn.ts', '--baseDir', root, ...flags], {
  stderr: process.stderr,
  writeFile: (_name, contents) => {
    binary = contents;
  },
});
if (error) throw error;
writeFileSync(
  join(root, 'src/affect/models/kernel.generated.ts'),
  `// Compiled from assembly/knn.ts by tools/build-kernel.mjs.\nexport const KERNEL = new Uint8Array([${binary.join(',')}]);\n`,
);
