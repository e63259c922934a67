import { parse } from 'node:path';
import { type Agreement, agreementOf } from '../affect/preferences/agreement.ts';
import {
  groupCount,
  ORDER_METHODS,
  type OrderedItem,
  type OrderMethod,
  orderOf,
} from '../affect/preferences/order.ts';
import { type Preferences, readDimensions } from '../affect/preferences/read.ts';
import type { BankOptions, FolderBank } from '../audio/folder-bank.ts';
import type { BankSound } from '../audio/sound.ts';
import { InputError, unknownName } from '../core/errors.ts';
import { checkRequest } from './request.ts';

const MOST_ORDERS = 100;
const CAVEAT =
  'Scores by a model are model-labelled, and on sounds that nobody has judged, models are near chance. Listen, or collect preferences.';

export interface OrderRequest {
  /** Files of preferences. */
  readonly files: readonly string[];
  /** wins (the default) or bradley-terry. */
  readonly method?: string;
  /** Chooses rows of files that have a dimension column. Default: every dimension. */
  readonly dimension?: string;
  readonly notify?: (notice: string) => void;
}

export interface SoundOrder {
  /** The dimension, or else the file's name. */
  readonly name: string;
  readonly file: string;
  readonly pairs: number;
  readonly both: number;
  readonly neither: number;
  readonly order: OrderedItem[];
}

export interface OrderResult {
  readonly method: OrderMethod;
  /** The first of `orders`, highest score first. */
  readonly order: OrderedItem[];
  /** One for each dimension of each file. */
  readonly orders: SoundOrder[];
  readonly agreement: (Agreement & { readonly a: string; readonly b: string })[];
}

/** Short names, or whole paths where short ones would repeat. */
function namesOf(sets: readonly Preferences[]): string[] {
  const short = sets.map(({ file, dimension }) => dimension ?? parse(file).name);
  if (new Set(short).size === sets.length) return short;
  return sets.map(({ file, dimension }) => (dimension ? `${file} (${dimension})` : file));
}

/** The global order of sounds from pairwise preferences, and the agreement between files or dimensions. */
export async function orderSounds(request: OrderRequest): Promise<OrderResult> {
  checkRequest('orderSounds', request, ['files'], ['method', 'dimension', 'notify']);
  const { files, dimension, notify } = request;
  const method = ORDER_METHODS.find((name) => name === (request.method ?? 'wins').trim().toLowerCase());
  if (!method) throw unknownName('method', request.method ?? '', ORDER_METHODS);
  if (!Array.isArray(files) || files.length === 0)
    throw new InputError('Give `files`: a list of one or more files of preferences.');
  let sets: Preferences[] = [];
  for (const file of files) {
    sets = sets.concat(await readDimensions(file, { dimension, notify }));
    if (sets.length > MOST_ORDERS)
      throw new InputError(
        `That is over the limit of ${MOST_ORDERS} orders. Name fewer files, or a --dimension.`,
      );
  }
  const names = namesOf(sets);
  const orders = sets.map(({ file, pairs, both, neither, dimension: found }, index) => {
    const name = names[index];
    if (dimension && !found && parse(file).name.toLowerCase() !== dimension.toLowerCase())
      notify?.(`${file} has no dimension column, so all its rows count.`);
    const groups = groupCount(pairs);
    if (groups > 1)
      notify?.(
        `${name}: no comparison joins ${groups} groups of sounds, so the order between groups is a guess.`,
      );
    return { name, file, pairs: pairs.length, both, neither, order: orderOf(pairs, method) };
  });
  const agreement = orders.flatMap((a, index) =>
    orders.slice(index + 1).map((b) => ({ a: a.name, b: b.name, ...agreementOf(a.order, b.order) })),
  );
  return { method, order: orders[0].order, orders, agreement };
}

export interface RankRequest extends BankOptions {
  readonly folder: string;
}

export interface RankResult extends Omit<FolderBank, 'sounds'> {
  /** Highest score first. */
  readonly order: Omit<BankSound, 'load'>[];
  /** Present when a model ranked any sound. */
  readonly caveat?: string;
}

/** A folder's sounds in order, each with what ranked it. */
export async function rankSounds(request: RankRequest): Promise<RankResult> {
  checkRequest('rankSounds', request, ['folder'], ['dimension', 'ranker', 'notify']);
  const { folder, ...options } = request;
  const { openBank } = await import('../audio/folder-bank.ts');
  const { sounds, ...bank } = await openBank(folder, options);
  if (options.ranker !== undefined && !bank.model)
    options.notify?.('The ranker was not needed: every sound has preferences or a score, which come first.');
  return {
    ...bank,
    order: sounds.map(({ load: _, ...sound }) => sound),
    ...(bank.model && { caveat: CAVEAT }),
  };
}
