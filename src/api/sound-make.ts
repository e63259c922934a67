import { join, resolve } from 'node:path';
import { z } from 'zod';
import { applyEffects } from '../audio/effects/apply.ts';
import { builtInBank } from '../audio/synth/bank.ts';
import { encodeWav, readWav } from '../audio/wav.ts';
import { InputError } from '../core/errors.ts';
import { parseOption } from '../core/options.ts';
import { toCsv } from '../io/csv.ts';
import { makeFolder, storedNames } from '../io/folder.ts';
import { writeNew } from '../io/write.ts';
import { checkRequest } from './request.ts';

export interface SoundEffectRequest {
  readonly file: string;
  /** A chain such as `reverb:seconds=3+low-pass:hz=800`. */
  readonly effect: string;
  /** A WAV file that does not exist yet. */
  readonly out: string;
}

export interface SoundEffectResult {
  readonly file: string;
  readonly effect: string;
  readonly seconds: number;
}

export interface SoundBankRequest {
  /** A new or empty folder. */
  readonly out: string;
  readonly seed?: number;
}

export interface SoundBankResult {
  readonly folder: string;
  readonly tags: string;
  readonly sounds: number;
  readonly seed: number;
}

export async function applySoundEffect(request: SoundEffectRequest): Promise<SoundEffectResult> {
  checkRequest('applySoundEffect', request, ['file', 'effect', 'out'], []);
  const { file, effect, out } = request;
  if (!/\.wav$/i.test(out)) throw new InputError('--out must name a WAV file, such as --out changed.wav.');
  const sound = applyEffects(await readWav(file), effect);
  await writeNew(out, encodeWav(sound));
  return { file: resolve(out), effect, seconds: sound.samples.length / sound.rate };
}

/** Writes the built-in bank as WAV files, with their tags and model-labelled scores in tags.csv. */
export async function writeSoundBank(request: SoundBankRequest): Promise<SoundBankResult> {
  checkRequest('writeSoundBank', request, ['out'], ['seed']);
  const { out, seed = 1 } = request;
  if (!out) throw new InputError('--out is empty. Name a new or empty folder.');
  const { sounds } = builtInBank(parseOption('--seed', z.int(), seed));
  await makeFolder(out);
  if ((await storedNames(out)).length > 0)
    throw new InputError(`The folder ${out} already exists and is not empty. Choose a new or empty folder.`);
  for (const sound of sounds) await writeNew(join(out, `${sound.id}.wav`), encodeWav(await sound.load()));
  const columns = ['instrument', 'note', 'octave', 'score', 'rankedBy'] as const;
  const rows = sounds.map((sound) => [`${sound.id}.wav`, ...columns.map((column) => sound[column])]);
  const tags = resolve(out, 'tags.csv');
  await writeNew(tags, toCsv(['file', ...columns], rows));
  return { folder: resolve(out), tags, sounds: sounds.length, seed };
}
