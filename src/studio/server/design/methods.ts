import { z } from 'zod';
import { InputError } from '../../../core/errors.ts';
import { type Call, method } from '../method.ts';
import type { Workspace } from '../workspace.ts';
import { corpusNames, corpusSource } from './corpora.ts';
import type { SearchNews } from './jobs.ts';
import {
  DESIGN_LIMITS,
  DESIGNERS_OF,
  MODEL,
  type ModelParams,
  PRESET_NAMES,
  SCORE,
  SEARCH,
  WISH,
} from './params.ts';
import type { Located } from './problem.ts';
import { DesignThread } from './thread.ts';

// Edits have a thread of their own, so that they never wait for a search.
const searchThread = (): DesignThread => new DesignThread();
const editThread = (): DesignThread => new DesignThread();
const searches = (): { running: number } => ({ running: 0 });

async function locate<Params extends ModelParams>(
  params: Params,
  workspace: Workspace,
): Promise<Located<Params>> {
  const names = [...new Set([params.corpus, params.addCorpus])].filter((name) => name !== undefined);
  return { ...params, corpora: await Promise.all(names.map((name) => corpusSource(workspace, name))) };
}

export const DESIGN_METHODS = {
  'design.choices': method('owner', z.object({}), async (_, { workspace }) => ({
    designers: DESIGNERS_OF,
    presets: PRESET_NAMES,
    corpora: await corpusNames(workspace),
    limits: DESIGN_LIMITS,
  })),
  'design.prepare': method('owner', MODEL, async (params, { workspace }) => {
    const located = await locate(params, workspace);
    const threads = [searchThread, editThread].map((thread) => workspace.once(thread));
    return (await Promise.all(threads.map((thread) => thread.run('prepare', located))))[0];
  }),
  'design.target': method('owner', WISH, (params, { workspace }) =>
    workspace.once(editThread).run('wish', params),
  ),
  'design.score': method('owner', SCORE, async (params, { workspace }) =>
    workspace.once(editThread).run('score', await locate(params, workspace)),
  ),
  'design.start': method('owner', SEARCH, async (params, { workspace, signal, tell }: Call<SearchNews>) => {
    const count = workspace.once(searches);
    if (count.running >= DESIGN_LIMITS.searches)
      throw new InputError(`${count.running} searches are running already. Stop one, or wait for it.`);
    count.running++;
    try {
      const located = { ...(await locate(params, workspace)), runs: workspace.path('runs') };
      return await workspace.once(searchThread).run('search', located, { signal, tell });
    } finally {
      count.running--;
    }
  }),
};
