import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

/** A public corpus, pinned to one version of one file. */
export interface KnownCorpus {
  readonly name: string;
  readonly url: string;
  readonly hash: string;
  readonly credit: string;
}

export const KNOWN_WINDOW_SECONDS = 3;

const AGAIN_CREDIT =
  'AGAIN dataset (Melhart, Liapis and Yannakakis, 2022), in 3-second windows by Matthew Barthet; MIT licence';

export const KNOWN_CORPORA: readonly KnownCorpus[] = [
  {
    name: 'again-solid',
    url: 'https://raw.githubusercontent.com/Matt-Barthet/Solid-Rally-MORL/795a5593dff07af4450f7a73a9f75863636b32fb/datasets/Solid_nonorm_with_clusters.csv',
    hash: '27823cc58eb60e88db5d8ce27f184b917d0108ba6216d2b1e67630862a3fb0a2',
    credit: AGAIN_CREDIT,
  },
  {
    name: 'again-heist',
    url: 'https://raw.githubusercontent.com/Matt-Barthet/Affectively-Environments/ffe4ffb5f82de74e3d0987be6aa85ac46d428fc6/affectively_environments/datasets/Heist_3000ms_nonorm_with_clusters.csv',
    hash: 'b5d91f0825f69dd751a94eeb4b242be472151aaf11efadeef69bf8b80ab3d886',
    credit: AGAIN_CREDIT,
  },
];

function cacheFolder(): string {
  const { EDRL_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (EDRL_CACHE) return resolve(EDRL_CACHE);
  // The XDG specification says to ignore a relative path.
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, 'edrl');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'edrl');
  if (process.platform === 'win32')
    return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'edrl', 'Cache');
  return join(homedir(), '.cache', 'edrl');
}

/** The hash in the name lets releases that pin different versions share one cache. */
export function cachedFile({ name, hash }: KnownCorpus): string {
  return join(cacheFolder(), 'corpora', `${name}-${hash.slice(0, 12)}.csv`);
}
