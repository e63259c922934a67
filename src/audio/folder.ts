import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { itemId } from '../affect/preferences/read.ts';
import { InputError, quote } from '../core/errors.ts';
import type { Notify } from '../core/notices.ts';
import { onPath } from '../io/file-error.ts';
import { columnKey, placeOf, type Row, type Table } from '../io/table.ts';
import type { Sound } from './sound.ts';
import { readWav } from './wav.ts';

const MOST_SOUNDS = 100_000;
const OTHER_AUDIO = /\.(mp3|ogg|oga|opus|flac|aiff?|m4a|aac|wma)$/i;
export const NAME_COLUMNS = ['name', 'file', 'filename', 'sound', 'id'];

/** Equal for names of one sound that differ in letter case or in the folder written before them. */
export const soundKey = (name: string): string =>
  itemId(name)
    .replace(/^.*[/\\]/, '')
    .toLowerCase();

/** A folder's entries by name, without hidden ones such as the `._` files of macOS. */
export async function visibleNames(folder: string): Promise<string[]> {
  const names = await onPath('read', folder, () => readdir(folder));
  return names.filter((name) => !name.startsWith('.')).sort();
}

/** The WAV files in a folder and in its `sounds/`, by id. */
async function soundFiles(folder: string, notify?: Notify): Promise<{ id: string; file: string }[]> {
  const inner = (await visibleNames(folder)).filter((name) => name.toLowerCase() === 'sounds');
  const found = new Map<string, { id: string; file: string }>();
  const others: string[] = [];
  for (const place of [folder, ...inner.map((name) => join(folder, name))]) {
    for (const name of await visibleNames(place)) {
      if (OTHER_AUDIO.test(name)) others.push(name);
      if (!/\.wav$/i.test(name)) continue;
      const [file, twin] = [join(place, name), found.get(soundKey(name))];
      if (twin) notify?.(`Skipped ${file}: ${twin.file} has the same name. Rename one.`);
      else found.set(soundKey(name), { id: itemId(name), file });
    }
  }
  if (found.size > MOST_SOUNDS)
    throw new InputError(`${folder} holds over the limit of ${MOST_SOUNDS} sounds. Split it.`);
  if (others.length > 0)
    notify?.(
      `${folder}: skipped ${others.length} file(s) that are not WAV, such as ${quote(others[0])}. Convert them with: ffmpeg -i IN OUT.wav`,
    );
  if (found.size === 0)
    throw new InputError(`${folder} holds no WAV file. Put some there, or in its sounds/ folder.`);
  return [...found.values()];
}

/** Measures a folder's sounds, holding one in memory at a time. A bad file is reported and left out. */
export async function measureSounds<T>(
  folder: string,
  measure: (sound: Sound) => T,
  notify?: Notify,
): Promise<{ id: string; file: string; value: T }[]> {
  const measured = [];
  for (const { id, file } of await soundFiles(folder, notify)) {
    try {
      measured.push({ id, file, value: measure(await readWav(file, notify)) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notify?.(`Skipped ${quote(id)}. ${error.message}`);
    }
  }
  if (measured.length > 0) return measured;
  throw new InputError(`None of the WAV files in ${folder} can be read. Export them again as PCM WAV.`);
}

/** The rows of a table that has one for each sound, by id. */
export function rowsBySound(table: Table): Map<string, Row> {
  const keys = table.columns.map(columnKey);
  const column = NAME_COLUMNS.map((name) => keys.indexOf(name)).find((index) => index >= 0);
  if (column === undefined)
    throw new InputError(
      `${table.file} has no column that names the sounds. Call it one of: ${NAME_COLUMNS.join(', ')}.`,
    );
  const lines = new Map<string, number>();
  return new Map(
    table.rows.map((row) => {
      // openSMILE puts names in single quotation marks.
      const id = itemId(row.cells[column].replace(/^'(.*)'$/, '$1'));
      const place = placeOf(table, row, column);
      if (id === '') throw new InputError(`${place}: the cell is empty. Name a sound, or remove the row.`);
      const earlier = lines.get(soundKey(id));
      if (earlier)
        throw new InputError(`${place}: ${quote(id)} is also on line ${earlier}. Keep one of the rows.`);
      lines.set(soundKey(id), row.line);
      return [id, row];
    }),
  );
}
