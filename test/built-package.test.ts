import { build } from 'rolldown';
import { expect, it } from 'vitest';

async function packagesLoadedBy(file) {
  const plugins = [{ name: 'static-only', resolveDynamicImport: () => false }];
  const { output } = await build({
    input: file,
    external: /^[^./]/,
    treeshake: false,
    write: false,
    plugins,
  });
  return output[0].imports;
}

it("keeps Node's modules out of edrl/play", async () => {
  expect(await packagesLoadedBy('./dist/play/index.js')).toEqual(['seedrandom']);
});

it('loads no heavy package before it is needed', async () => {
  const loaded = await packagesLoadedBy('./dist/index.js');
  expect(loaded).toContain('zod');
  expect(loaded.filter((name) => /tensorflow|bullmq|ioredis|plot|linkedom|resvg|jiti/.test(name))).toEqual(
    [],
  );
});

it('gives a script the same class by either way in', async () => {
  const [{ InputError }, own] = await Promise.all([
    import('../dist/index.js'),
    import('../dist/core/errors.js'),
  ]);
  expect(own.InputError).toBe(InputError);
});
