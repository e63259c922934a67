import { existsSync } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import type { Corpus } from '../../../affect/corpus/corpus.ts';
import { cachedFile, KNOWN_CORPORA } from '../../../affect/corpus/known.ts';
import { matchColumns, selectFeatures } from '../../../affect/corpus/select.ts';
import { InputError, unknownName } from '../../../core/errors.ts';
import { sha256 } from '../../../io/sha256.ts';
import type { Workspace } from '../workspace.ts';

const FOLDER = 'corpora';

/** Where a thread finds a corpus. `version` changes with its file. */
export interface CorpusSource {
  readonly source: string;
  readonly version: string;
}

export async function corpusNames(workspace: Workspace): Promise<string[]> {
  const folder = workspace.path(FOLDER);
  const files = existsSync(folder) ? await readdir(folder) : [];
  return [
    'demo',
    ...KNOWN_CORPORA.filter((known) => existsSync(cachedFile(known))).map(({ name }) => name),
    ...files
      .filter((file) => /\.csv$/i.test(file))
      .sort()
      .map((file) => `${FOLDER}/${file}`),
  ];
}

/** A page can name only what the studio offers. */
export async function corpusSource(workspace: Workspace, name: string): Promise<CorpusSource> {
  const offered = await corpusNames(workspace);
  if (!offered.includes(name)) throw unknownName('corpus', name, offered);
  if (!name.startsWith(`${FOLDER}/`)) return { source: name, version: '' };
  const source = workspace.path(name);
  const { size, mtimeMs } = await stat(source);
  return { source, version: `${size} ${mtimeMs}` };
}

/** The sessions of both, with the features that both have. Players of the two stay apart. */
export function mergeCorpora(first: Corpus, second: Corpus): Corpus {
  const columns = matchColumns(first.features, second.features);
  const features = first.features.filter((_, index) => columns[index] >= 0);
  if (features.length === 0)
    throw new InputError(
      `${first.name} and ${second.name} have no feature in common. Choose two corpora of one game.`,
    );
  const parts = [first, second];
  const credit = [...new Set(parts.flatMap((part) => part.credit ?? []))].join('; ');
  return {
    name: `${first.name} + ${second.name}`,
    hash: sha256(first.hash + second.hash),
    features,
    sessions: parts.flatMap((part, index) =>
      selectFeatures(part, features).sessions.map(({ player, windows, labels }) => ({
        player: `${index + 1}:${player}`,
        windows,
        labels,
      })),
    ),
    modelLabelled: first.modelLabelled || second.modelLabelled,
    ...(credit && { credit }),
  };
}
