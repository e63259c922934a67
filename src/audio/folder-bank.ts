import { basename, resolve } from 'node:path';
import { byScore, orderOf } from '../affect/preferences/order.ts';
import type { Preferences } from '../affect/preferences/read.ts';
import { readRanker, scorerOf } from '../affect/ranking/ranker.ts';
import { InputError, quote } from '../core/errors.ts';
import type { Notify } from '../core/notices.ts';
import { featuresOf, SOUND_FEATURES } from './features/extract.ts';
import { measureSounds, soundKey } from './folder.ts';
import { readLabels, tagsInName } from './folder-labels.ts';
import { commonScale } from './folder-scale.ts';
import { ruleOfThumbTension } from './rule-of-thumb.ts';
import type { Bank, BankSound, Sound } from './sound.ts';
import { readWav } from './wav.ts';

export interface BankOptions {
  /** Default: the ranker's, or else tension. */
  readonly dimension?: string;
  /** A ranker's file, for the sounds that nobody has judged or scored. */
  readonly ranker?: string;
  readonly notify?: Notify;
}

export interface FolderBank extends Bank {
  readonly dimension: string;
  /** What scored the sounds that are ranked by `model`, if any are. */
  readonly model?: 'ranker' | 'rule of thumb';
}

const some = (names: readonly string[]): string =>
  names.slice(0, 5).map(quote).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');

async function openRanker(file: string): Promise<{ dimension: string; score: (sound: Sound) => number }> {
  const ranker = await readRanker(file);
  const places = ranker.features.map((name) => SOUND_FEATURES.indexOf(name));
  const foreign = ranker.features.filter((_, index) => places[index] < 0);
  if (foreign.length > 0)
    throw new InputError(
      `${file} needs features that edrl does not extract from sounds: ${some(foreign)}. Train it on the WAV files.`,
    );
  const score = scorerOf(ranker);
  return {
    dimension: ranker.dimension.toLowerCase(),
    score: (sound) => {
      const features = featuresOf(sound);
      return score(places.map((place) => features[place]));
    },
  };
}

/** People's scores by `soundKey`, from the pairs whose sounds are both present. */
function judgedScores(
  sets: readonly Preferences[],
  present: ReadonlySet<string>,
  notify?: Notify,
): Map<string, number> {
  const usable = sets.flatMap(({ file, pairs }) => {
    const isMissing = (id: string): boolean => !present.has(soundKey(id));
    const kept = pairs.filter(({ preferred, other }) => !isMissing(preferred) && !isMissing(other));
    const missing = new Set(pairs.flatMap(({ preferred, other }) => [preferred, other].filter(isMissing)));
    if (missing.size > 0)
      notify?.(
        `${file}: skipped ${pairs.length - kept.length} of ${pairs.length} preferences, which name a missing sound: ${some([...missing])}.`,
      );
    return kept.map(({ preferred, other }) => ({ preferred: soundKey(preferred), other: soundKey(other) }));
  });
  return new Map(orderOf(usable).map(({ id, score }) => [id, score]));
}

/** A user's folder as a bank. Each sound is ranked by people, else by its tags, else by the ranker or the rule of thumb. */
export async function openBank(folder: string, options: BankOptions = {}): Promise<FolderBank> {
  const { notify } = options;
  const ranker = options.ranker === undefined ? undefined : await openRanker(options.ranker);
  const dimension = options.dimension?.trim().toLowerCase() || (ranker?.dimension ?? 'tension');
  if (ranker && ranker.dimension !== dimension)
    throw new InputError(
      `${options.ranker} ranks by ${quote(ranker.dimension)}, not ${quote(dimension)}. Use a ranker trained on that dimension.`,
    );
  const guess = ranker?.score ?? (dimension === 'tension' ? ruleOfThumbTension : undefined);
  const { preferences, tagged, credit } = await readLabels(folder, dimension, notify);

  // Every file is decoded once here, so that the bank offers none that cannot be read.
  const files = await measureSounds(folder, () => undefined, notify);
  const present = new Set(files.map(({ id }) => soundKey(id)));
  const strays = [...tagged.keys()].filter((key) => !present.has(key));
  if (strays.length > 0) notify?.(`${folder}: skipped the tags of missing sounds: ${some(strays)}.`);

  const people = judgedScores(preferences, present, notify);
  const [tags, model] = [new Map<string, number>(), new Map<string, number>()];
  const unranked: string[] = [];
  for (const { id, file } of files) {
    const key = soundKey(id);
    if (people.has(key)) continue;
    const score = tagged.get(key)?.score;
    if (score !== undefined) tags.set(key, score);
    else if (guess) model.set(key, guess(await readWav(file)));
    else unranked.push(id);
  }
  if (unranked.length > 0) {
    const fault = `Nothing ranks ${some(unranked)} in ${folder} by ${quote(dimension)}: the rule of thumb knows only tension. Add preferences or scores, or name a ranker.`;
    if (unranked.length === files.length) throw new InputError(fault);
    notify?.(`${fault} They are left out.`);
  }

  const scores = commonScale(people, tags, model);
  const sounds = files.flatMap(({ id, file }): BankSound[] => {
    const [key, path] = [soundKey(id), resolve(file)];
    const score = scores.get(key);
    if (score === undefined) return [];
    const rankedBy = people.has(key) ? 'people' : tags.has(key) ? 'tags' : 'model';
    return [{ id, score, rankedBy, ...tagsInName(id), ...tagged.get(key)?.tags, load: () => readWav(path) }];
  });
  return {
    name: basename(resolve(folder)),
    dimension,
    sounds: sounds.sort(byScore),
    ...(credit && { credit }),
    ...(model.size > 0 && { model: ranker ? 'ranker' : 'rule of thumb' }),
  };
}
