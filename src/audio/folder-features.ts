import { InputError, quote } from '../core/errors.ts';
import type { Notify } from '../core/notices.ts';
import { columnKey, isNumeric, numberAt, readTable } from '../io/table.ts';
import { featuresOf, SOUND_FEATURES } from './features/extract.ts';
import { measureSounds, NAME_COLUMNS, rowsBySound } from './folder.ts';

const NO_FEATURES = [...NAME_COLUMNS, 'effectinput', 'frametime', 'frameindex', 'class', ''];

interface FolderFeatures {
  readonly names: string[];
  readonly items: Map<string, number[]>;
}

async function readFeatures(file: string, notify?: Notify): Promise<FolderFeatures> {
  const table = await readTable(file);
  const rows = [...rowsBySound(table)];
  const columns = [...table.columns.keys()].filter((column) => {
    if (NO_FEATURES.includes(columnKey(table.columns[column]))) return false;
    if (table.rows.some(({ cells }) => isNumeric(cells[column]))) return true;
    notify?.(`${file}: column ${quote(table.columns[column])} holds no numbers, so it is no feature.`);
    return false;
  });
  if (columns.length === 0)
    throw new InputError(`${file} holds no features. It needs a row for each sound, and columns of numbers.`);
  return {
    names: columns.map((column) => table.columns[column]),
    items: new Map(rows.map(([id, row]) => [id, columns.map((column) => numberAt(table, row, column))])),
  };
}

/** Each sound's features: from the table `features` if one is named, else extracted from the folder's WAV files. */
export async function folderFeatures(
  folder: string,
  { features, notify }: { features?: string; notify?: Notify } = {},
): Promise<FolderFeatures> {
  if (features !== undefined) return readFeatures(features, notify);
  const sounds = await measureSounds(folder, featuresOf, notify);
  return { names: [...SOUND_FEATURES], items: new Map(sounds.map(({ id, value }) => [id, value])) };
}
