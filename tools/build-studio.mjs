import { join } from 'node:path';
import { build } from 'vite';
import { root } from './run.mjs';

await build({
  root: join(root, 'src/studio/web'),
  configFile: false,
  logLevel: 'warn',
  base: './',
  build: {
    outDir: join(root, 'dist/studio/web'),
    emptyOutDir: false,
    assetsDir: '',
    chunkSizeWarningLimit: 1000,
    license: { fileName: 'licences.txt' },
    rolldownOptions: {
      output: { entryFileNames: '[name].js', chunkFileNames: '[name].js', assetFileNames: '[name][extname]' },
    },
  },
});
