import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { z } from 'zod';
import { readPreferences } from '../affect/preferences/read.ts';
import type { RankingData } from '../affect/ranking/data.ts';
import { fitRanker, type RankingOptions, rankingSettings } from '../affect/ranking/fit.ts';
import type { Ranker } from '../affect/ranking/ranker.ts';
import { type RankingValidation, validateRanker } from '../affect/ranking/validate.ts';
import { soundKey } from '../audio/folder.ts';
import { folderFeatures } from '../audio/folder-features.ts';
import { InputError, quote } from '../core/errors.ts';
import { parseOption } from '../core/options.ts';
import { storedNames } from '../io/folder.ts';
import { writeNew } from '../io/write.ts';
import { checkRequest } from './request.ts';

const DIMENSION = z.enum(['tension', 'arousal', 'valence']).default('tension');
const MISSING_SHOWN = 5;
const CAVEAT =
  "On sounds that nobody has judged, such models are near chance (50%). Use people's preferences wherever you have them.";

export interface TrainRankerRequest extends RankingOptions {
  /** Holds the WAV files, itself or in `sounds/`. */
  readonly folder: string;
  /** `tension` by default. */
  readonly dimension?: z.output<typeof DIMENSION>;
  /** By default the file named after the dimension, or else preferences.csv, in the folder. */
  readonly preferences?: string;
  /** A table of features to use instead of measuring the sounds. */
  readonly features?: string;
  /** A new file for the ranker. */
  readonly out?: string;
  readonly notify?: (notice: string) => void;
}

export interface TrainRankerResult {
  readonly ranker: Ranker;
  readonly dimension: string;
  readonly model: string;
  /** The file of preferences that was read. */
  readonly preferences: string;
  readonly sounds: number;
  readonly pairs: number;
  /** The sounds that preferences name in vain, and how many preferences were skipped for it. */
  readonly missing: readonly string[];
  readonly skipped: number;
  /** The features kept, or null without selection. */
  readonly selected: readonly string[] | null;
  readonly validation: RankingValidation;
  readonly caveat: string;
  readonly file?: string;
}

async function findPreferences(folder: string, dimension: string): Promise<string> {
  const isInner = basename(resolve(folder)).toLowerCase() === 'sounds';
  for (const place of isInner ? [folder, dirname(resolve(folder))] : [folder]) {
    const names = await storedNames(place);
    for (const wanted of [`${dimension}.csv`, 'preferences.csv', 'answers.csv']) {
      const found = names.find((name) => name.toLowerCase() === wanted);
      if (found) return join(place, found);
    }
  }
  throw new InputError(
    `${folder} has no ${dimension}.csv or preferences.csv. Give --preferences FILE, with the preferred sound and the other on each row.`,
  );
}

function matchSounds(named: RankingData['pairs'], items: RankingData['items']) {
  const byKey = new Map([...items.keys()].map((id) => [soundKey(id), id]));
  const idOf = (name: string): string => byKey.get(soundKey(name)) ?? name;
  const all = named.map(({ preferred, other }) => ({ preferred: idOf(preferred), other: idOf(other) }));
  const ids = new Set(all.flatMap(({ preferred, other }) => [preferred, other]));
  const pairs = all.filter(({ preferred, other }) => items.has(preferred) && items.has(other));
  return { pairs, skipped: all.length - pairs.length, missing: [...ids].filter((id) => !items.has(id)) };
}

/** Fits a ranker to people's preferences between sounds, and measures it on those held out. */
export async function trainRanker(request: TrainRankerRequest): Promise<TrainRankerResult> {
  checkRequest(
    'trainRanker',
    request,
    ['folder'],
    ['dimension', 'preferences', 'features', 'model', 'select', 'seed', 'out', 'notify'],
  );
  const { folder, features, out, notify = () => undefined } = request;
  const dimension = parseOption('The dimension', DIMENSION, request.dimension);
  const settings = rankingSettings({ ...request, dimension });
  if (out !== undefined && existsSync(out))
    throw new InputError(`${out} already exists. Give --out another name, or move it away.`);
  const preferences = request.preferences ?? (await findPreferences(folder, dimension));
  const judged = await readPreferences(preferences, { dimension, notify });
  const { names, items } = await folderFeatures(folder, { features, notify });
  const { pairs, skipped, missing } = matchSounds(judged.pairs, items);
  if (skipped > 0) {
    const more = missing.length > MISSING_SHOWN ? ` and ${missing.length - MISSING_SHOWN} more` : '';
    const fault = `${features ?? folder} lacks ${missing.slice(0, MISSING_SHOWN).map(quote).join(', ')}${more}`;
    if (pairs.length === 0)
      throw new InputError(
        `No preference in ${preferences} can be used: ${fault}. Name the sounds as their files are named.`,
      );
    notify(`Skipped ${skipped} of the ${judged.pairs.length} preferences in ${preferences}: ${fault}.`);
  }
  const ranker = await fitRanker({ names, items, pairs }, settings);
  const validation = await validateRanker({ names, items, pairs }, settings);
  if (out !== undefined) await writeNew(out, `${JSON.stringify(ranker)}\n`);
  return {
    ranker,
    dimension,
    model: settings.model,
    preferences,
    sounds: new Set(pairs.flatMap(({ preferred, other }) => [preferred, other])).size,
    pairs: pairs.length,
    missing,
    skipped,
    selected: settings.select ? ranker.columns.map((column) => names[column]) : null,
    validation,
    caveat: CAVEAT,
    file: out,
  };
}
