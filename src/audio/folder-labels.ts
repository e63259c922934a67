import { basename, dirname, join, resolve } from 'node:path';
import { NoPreferences, type Preferences, readPreferences } from '../affect/preferences/read.ts';
import { InputError } from '../core/errors.ts';
import type { Notify } from '../core/notices.ts';
import { columnKey, isMissing, numberAt, readTable } from '../io/table.ts';
import { rowsBySound, soundKey, visibleNames } from './folder.ts';
import type { SoundTags } from './sound.ts';

const TABLE = /^(.+)\.(?:csv|tsv|jsonl?)$/;
const SONANCIA_NAME = /^(\d+)_(\d)_([A-G][#b]?)\2_\d+$/;
/** SHA-256 of the data set's tension, arousal and valence files. */
const SONANCIA_HASHES = [
  'e672cfa8a6f41f18244bb612801269fa908bb34812b4d9cdd4bbccf8c49558e2',
  'c804f11266bd3bce07b0b64f7c95a8429e66b5b2b51e018ad15d7ad50e968a31',
  '61f183d6d58dbb2aca746828b724ceb643725593bd4bef22bdaaebd4e509af07',
];
const SONANCIA_CREDIT =
  'Sounds and crowdsourced preferences from the Sonancia data set (CC BY 4.0): Lopes, Liapis and Yannakakis, Modelling Affect for Horror Soundscapes, 2017.';

export interface TagRow {
  readonly tags: SoundTags;
  readonly score?: number;
}

export interface Labels {
  readonly preferences: Preferences[];
  /** By `soundKey`. */
  readonly tagged: Map<string, TagRow>;
  readonly credit?: string;
}

/** The tags in a name of Sonancia's form, such as 12_4_D4_50: instrument 12, note D, octave 4. */
export function tagsInName(id: string): SoundTags {
  const match = SONANCIA_NAME.exec(id);
  return match ? { instrument: match[1], note: match[3], octave: Number(match[2]) } : {};
}

/** A table with a row for each sound, and any of instrument, note, octave and a score. */
async function readTags(file: string, dimension: string): Promise<Map<string, TagRow>> {
  const table = await readTable(file);
  const keys = table.columns.map(columnKey);
  const [instrument, note, octave, own, general] = ['instrument', 'note', 'octave', dimension, 'score'].map(
    (name) => keys.indexOf(columnKey(name)),
  );
  const score = own < 0 ? general : own;
  const rows = [...rowsBySound(table)];
  if (Math.max(instrument, note, octave, score) < 0)
    throw new InputError(
      `${file} holds no tags. Name a column instrument, note, octave, score or ${dimension}.`,
    );
  return new Map(
    rows.map(([id, row]) => {
      const has = (column: number): boolean => !isMissing(row.cells[column]);
      const numberIn = (column: number): number =>
        numberAt(table, row, column, 'Put a number there, or leave it empty.');
      const tags = {
        ...(has(instrument) && { instrument: row.cells[instrument].trim().normalize('NFC').toLowerCase() }),
        ...(has(note) && { note: row.cells[note].trim().replace(/^./, (letter) => letter.toUpperCase()) }),
        ...(has(octave) && { octave: numberIn(octave) }),
      };
      return [soundKey(id), { tags, score: has(score) ? numberIn(score) : undefined }];
    }),
  );
}

/** The tables with one of these names: in the folder, or else beside it if it is itself a `sounds/`. */
async function tablesNamed(folder: string, stems: readonly string[]): Promise<string[]> {
  const path = resolve(folder);
  for (const place of basename(path).toLowerCase() === 'sounds' ? [folder, dirname(path)] : [folder]) {
    const names = await visibleNames(place);
    const found = names.filter((name) => stems.includes(TABLE.exec(name.toLowerCase())?.[1] ?? ''));
    if (found.length > 0) return found.map((name) => join(place, name));
  }
  return [];
}

/** What people have said of a folder's sounds. */
export async function readLabels(folder: string, dimension: string, notify?: Notify): Promise<Labels> {
  const preferences: Preferences[] = [];
  for (const file of await tablesNamed(folder, [dimension, 'preferences', 'answers'])) {
    try {
      preferences.push(await readPreferences(file, { dimension, notify }));
    } catch (error) {
      if (!(error instanceof NoPreferences)) throw error;
      notify?.(error.message);
    }
  }
  const tagFiles = await tablesNamed(folder, ['tags']);
  if (tagFiles.length > 1) throw new InputError(`${tagFiles.join(' and ')} both hold tags. Keep one.`);
  return {
    preferences,
    tagged: tagFiles.length > 0 ? await readTags(tagFiles[0], dimension) : new Map(),
    credit: preferences.some(({ hash }) => SONANCIA_HASHES.includes(hash)) ? SONANCIA_CREDIT : undefined,
  };
}
