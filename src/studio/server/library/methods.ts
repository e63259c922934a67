import { readFile, stat } from 'node:fs/promises';
import { z } from 'zod';
import { naming } from '../../../core/blame.ts';
import { InputError, quote } from '../../../core/errors.ts';
import { parseOptions } from '../../../core/options.ts';
import { parseManor } from '../../../envs/manor/parse.ts';
import type { GridSize } from '../../../envs/racetrack/grid.ts';
import { parseRacetrack } from '../../../envs/racetrack/parse.ts';
import { trackFault } from '../../../envs/racetrack/rules.ts';
import { racetrack } from '../../../games/racetrack/game.ts';
import { MEGABYTE } from '../../../io/limits.ts';
import type { Level } from '../../../play/index.ts';
import { method } from '../method.ts';
import { listRuns } from './listing.ts';
import { readRunFolder, runFile, type StoredDesign } from './run-folder.ts';

const MAX_REPORT_BYTES = 32 * MEGABYTE;
const name = z
  .string()
  .max(255)
  .regex(/^[^./\\][^/\\]*$/, 'must be the name of a folder in runs/');
const label = z.string().max(10_000);

function levelOf(game: string | undefined, { content, gameOptions }: StoredDesign): Level {
  if (game === 'manor') return { game, content: parseManor(content) };
  if (game !== 'racetrack')
    throw new InputError(`The studio opens only racetracks and manors, not ${quote(game ?? '')}.`);
  const size = parseOptions(game, racetrack.options, gameOptions) as GridSize;
  const track = parseRacetrack(content, size, () => undefined);
  const fault = trackFault(track, size);
  if (fault) throw new InputError(`The track is damaged: ${fault}.`);
  return { game, content: track };
}

export const LIBRARY_METHODS = {
  'library.list': method('owner', z.object({}), (_params, { workspace, signal }) =>
    listRuns(workspace, signal),
  ),

  'library.open': method('owner', z.object({ name }), async ({ name }, { workspace }) => {
    const { designs, ...summary } = await readRunFolder(workspace, name);
    return {
      ...summary,
      designs: designs.map(({ designer, target, cluster, reward }) => ({
        designer,
        target,
        cluster,
        reward,
      })),
    };
  }),

  'library.report': method('owner', z.object({ name }), async ({ name }, { workspace }) => {
    const file = runFile(workspace, name, 'report.html');
    if (!file) return { html: null };
    if ((await stat(file)).size > MAX_REPORT_BYTES)
      throw new InputError(
        `The report is larger than the limit of ${MAX_REPORT_BYTES / MEGABYTE} MB. Open runs/${name}/report.html in a browser.`,
      );
    return { html: await readFile(file, 'utf8') };
  }),

  // By its cell and not its place in the list, which shifts while a comparison runs.
  'library.level': method(
    'owner',
    z.object({
      name,
      cell: z.object({ designer: label, target: label, cluster: label.optional() }).optional(),
    }),
    async ({ name, cell }, { workspace }) => {
      const { game, designs } = await readRunFolder(workspace, name);
      const design = designs.find(
        ({ designer, target, cluster }) =>
          !cell || (designer === cell.designer && target === cell.target && cluster === cell.cluster),
      );
      if (!design) throw new InputError(`runs/${name} holds no such finished design. Choose another.`);
      return naming(`runs/${name}`, () => levelOf(game, design));
    },
  ),
};
