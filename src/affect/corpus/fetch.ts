import { InputError, messageOf, quote } from '../../core/errors.ts';
import { sha256 } from '../../io/sha256.ts';
import { writeAtomic } from '../../io/write.ts';
import { cacheState } from './cache.ts';
import { type DownloadLimits, download } from './download.ts';
import { cachedFile, type KnownCorpus } from './known.ts';

const LIMITS: DownloadLimits = { bytes: 32 * 2 ** 20, silentSeconds: 30, totalSeconds: 600 };

export interface FetchOptions {
  /** The file's URL on a mirror. */
  readonly mirror?: string;
  readonly notify?: (notice: string) => void;
}

export interface FetchedCorpus {
  readonly name: string;
  readonly file: string;
  readonly hash: string;
  readonly credit: string;
  /** False when the cache already held a good copy. */
  readonly downloaded: boolean;
}

function parseAddress(address: string): URL {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw new InputError(
      `The mirror ${quote(address)} is no http or https URL. A file on disk needs no fetching: give its path as the corpus.`,
    );
  if (url.username || url.password)
    throw new InputError("A mirror's URL cannot hold a user name or password. Remove them.");
  return url;
}

export async function fetchPinned(
  corpus: KnownCorpus,
  { mirror, notify }: FetchOptions,
  limits: DownloadLimits = LIMITS,
): Promise<FetchedCorpus> {
  const { name, hash, credit } = corpus;
  const url = parseAddress(mirror ?? corpus.url);
  const file = cachedFile(corpus);
  const state = await cacheState(corpus);
  if (state === 'good') return { name, file, hash, credit, downloaded: false };
  if (state === 'damaged') notify?.(`The copy of ${name} in ${file} is damaged, and will be replaced.`);

  // A mirror's query can hold an access token, so messages leave it out.
  const source = url.origin + url.pathname;
  const fail = (cause: string): never => {
    throw new Error(
      `Cannot fetch ${name} from ${source}: ${cause}. Nothing was saved. Try again, name a mirror with --mirror, or download the file yourself and give its path as the corpus.`,
    );
  };
  notify?.(`Fetching ${name} from ${source}`);
  const bytes = await download(url, limits).catch((error) => fail(messageOf(error)));
  if (sha256(bytes) !== hash)
    fail(`the download is corrupt or is another file (its SHA-256 is ${sha256(bytes)}, not ${hash})`);
  try {
    await writeAtomic(file, bytes);
  } catch (error) {
    throw new InputError(
      `The cache cannot be written (${messageOf(error)}). Set EDRL_CACHE to a folder that you can use.`,
    );
  }
  return { name, file, hash, credit, downloaded: true };
}
