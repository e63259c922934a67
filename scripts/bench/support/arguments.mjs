import { parseArgs } from 'node:util';

export function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      options: { corpus: { type: 'string' } },
      allowPositionals: true,
    });
    return { names: positionals, corpus: values.corpus };
  } catch (error) {
    console.error(`${error.message}\nUsage: npm run bench -- [NAME ...] [--corpus FILE]`);
    process.exit(2);
  }
}
