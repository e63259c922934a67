import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { InputError, quote, unknownName } from '../../core/errors.ts';
import { checkStamp, parseJson } from '../../io/json.ts';
import { MEGABYTE } from '../../io/limits.ts';
import { joinBlocks, textBlocks } from '../../io/text.ts';
import { readYaml } from '../../io/yaml.ts';
import { CORPUS_READING } from './reading.ts';

const MANIFEST_BYTES = MEGABYTE;

const MANIFEST = z.strictObject({
  file: z.string('Give the path of the table').trim().min(1),
  credit: z.string().optional(),
  windowSeconds: z.number().positive().optional(),
  modelLabelled: z.boolean().optional(),
  ...CORPUS_READING,
});

export type Manifest = z.output<typeof MANIFEST>;

/** A JSON file can also be the table itself, which has no stamp and names no file. */
async function parseIfManifest(file: string): Promise<unknown> {
  if (/\.ya?ml$/i.test(file)) return (await readYaml(file)) ?? {};
  const stats = /\.json$/i.test(file) ? await stat(file).catch(() => undefined) : undefined;
  if (!stats?.isFile() || stats.size > MANIFEST_BYTES) return undefined;
  const text = await joinBlocks(file, textBlocks(file, MANIFEST_BYTES), MANIFEST_BYTES);
  const isManifest = /"format"\s*:\s*"edrl-/.test(text) || /^\s*\{\s*"file"\s*:\s*"[^}]*\}\s*$/.test(text);
  return isManifest ? parseJson(file, text) : undefined;
}

/** The manifest at `file`, with its table's path resolved; undefined if `file` is no manifest. */
export async function readManifest(file: string): Promise<Manifest | undefined> {
  const data = await parseIfManifest(file);
  if (data === undefined) return undefined;
  const { format, formatVersion, ...settings } = checkStamp(file, data, 'corpus', 1);
  const keys = Object.keys(MANIFEST.shape);
  const unknown = Object.keys(settings).find((key) => !keys.includes(key));
  if (unknown !== undefined) throw unknownName(`key in ${file}:`, unknown, keys);
  const parsed = MANIFEST.safeParse(
    Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== null)),
  );
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    throw new InputError(`${file}: ${quote(path.join('.'))} is not valid. ${message}.`);
  }
  const table = parsed.data.file;
  return {
    ...parsed.data,
    file: isAbsolute(table) ? table : join(dirname(file), table.replaceAll('\\', '/')),
  };
}
