import { lstat, readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../core/errors.ts';
import { toCsv } from '../io/csv.ts';
import { onPath } from '../io/file-error.ts';
import { writeNew } from '../io/write.ts';
import { checkRequest } from './request.ts';

/** Other audio formats are tried too, so that each gets its advice. */
const AUDIO_NAME = /^[^.].*\.(wave?|bwf|rf64|mp3|ogg|oga|opus|flac|m4a|aac|aif[fc]?|caf|wma)$/is;

export interface SoundFeaturesRequest {
  /** A WAV file, or a folder of them. */
  readonly path: string;
  /** A new CSV file, which gets a row for each sound. */
  readonly out?: string;
  readonly notify?: (notice: string) => void;
}

export interface SoundFeaturesResult {
  /** openSMILE's names to values, when the path is one file. */
  readonly features?: Record<string, number>;
  readonly sounds: { readonly name: string; readonly features: Record<string, number> }[];
  /** The files of a folder that could not be read. */
  readonly skipped: { readonly name: string; readonly reason: string }[];
  /** The table, when `out` asked for it. */
  readonly file?: string;
}

async function audioNames(folder: string): Promise<string[]> {
  const names = (await onPath('read', folder, () => readdir(folder))).filter((name) => AUDIO_NAME.test(name));
  if (names.length > 0) return names.sort();
  throw new InputError(
    `${folder} holds no WAV files. Name the folder that they are directly in, or one file.`,
  );
}

/** The 384 INTERSPEECH 2009 features of a WAV file, or of each one in a folder. */
export async function soundFeatures(request: SoundFeaturesRequest): Promise<SoundFeaturesResult> {
  checkRequest('soundFeatures', request, ['path'], ['out', 'notify']);
  const { path, out, notify } = request;
  if (out === '') throw new InputError('--out is empty. Name a CSV file, or leave it out.');
  if (out && (await lstat(out).catch(() => undefined)))
    throw new InputError(`${out} already exists. Choose another name, or move it away.`);
  const { SOUND_FEATURES } = await import('../audio/features/extract.ts');
  const { featuresOfFile } = await import('../audio/features/file.ts');
  const isFolder = (await onPath('read', path, () => stat(path))).isDirectory();
  const sounds: SoundFeaturesResult['sounds'] = [];
  const skipped: SoundFeaturesResult['skipped'] = [];
  for (const file of isFolder ? (await audioNames(path)).map((name) => join(path, name)) : [path]) {
    const name = basename(file);
    try {
      const values = await featuresOfFile(file, notify);
      sounds.push({ name, features: Object.fromEntries(SOUND_FEATURES.map((key, at) => [key, values[at]])) });
    } catch (error) {
      if (!isFolder || !(error instanceof InputError)) throw error;
      skipped.push({ name, reason: error.message });
      notify?.(`Skipped: ${error.message}`);
    }
  }
  if (sounds.length === 0) throw new InputError(`No sound in ${path} could be read. ${skipped[0].reason}`);
  if (out) {
    const rows = sounds.map(({ name, features }, id) => [id, name, ...Object.values(features)]);
    await writeNew(out, toCsv(['id', 'name', ...SOUND_FEATURES], rows));
  }
  return { features: isFolder ? undefined : sounds[0].features, sounds, skipped, file: out };
}
