import { join, resolve } from 'node:path';
import type { ModelInfo } from '../core/affect-model.ts';
import type { Elite } from '../core/designer.ts';
import { InputError, quote } from '../core/errors.ts';
import type { Game, Picture } from '../core/game.ts';
import type { Notify } from '../core/notices.ts';
import { parseOptions } from '../core/options.ts';
import { parseContent } from '../experiment/content-file.ts';
import type { DesignRecord } from '../experiment/design-record.ts';
import { type DesignRun, type DesignRunRequest, executeRun, prepareRun } from '../experiment/design-run.ts';
import type { SearchProgress } from '../experiment/search.ts';
import { openSoundKit, type SoundsRequest } from '../experiment/soundscape.ts';
import type { SoundscapeRecord } from '../experiment/soundscape-record.ts';
import { executeStoredRun, readDesign } from '../experiment/store/design-store.ts';
import { stamp } from '../io/json.ts';
import { writeAtomic, writeJson } from '../io/write.ts';
import { addSoundscape, storedSoundscape } from './design-sounds.ts';
import { type OutputRequest, openOutput, resumeHint } from './output.ts';
import { checkRequest, PROBLEM_KEYS, RUN_KEYS } from './request.ts';

export interface DesignProgress<Content = unknown> {
  readonly evaluations: number;
  readonly budget: number;
  /** Of the best complete design so far. */
  readonly reward: number | null;
  /** That design, with its score. It is the same object until a better one is found. */
  readonly best?: SearchProgress<Content>['best'];
  /** The learning curve so far. */
  readonly improvements: SearchProgress['improvements'];
}

export interface DesignRequest<Content = unknown>
  extends DesignRunRequest<Content>,
    OutputRequest,
    SoundsRequest {
  readonly onProgress?: (progress: DesignProgress<Content>) => void;
  readonly signal?: AbortSignal;
  /** An aborted search then ends as if its budget were spent, instead of rejecting. */
  readonly keepBestOnAbort?: boolean;
}

export interface DesignResult<Content = unknown> extends DesignRecord<Content> {
  readonly model: ModelInfo | null;
  /** When `sounds` asked for one. */
  readonly soundscape?: SoundscapeRecord & { readonly file?: string };
  /** The run folder and its report, when `out` asked for them. */
  readonly folder?: string;
  readonly report?: string;
}

async function writeEvents<Content>(
  folder: string,
  { problem: { scorer } }: DesignRun<Content>,
  content: Content,
): Promise<void> {
  const [outcome] = await scorer.evaluator.evaluate([content], scorer.playSeed);
  if (outcome.feasible && outcome.events)
    await writeJson(join(folder, 'events.json'), stamp('events', 1, { events: outcome.events }));
}

async function draw<Content>(
  folder: string,
  game: Game<Content>,
  record: DesignRecord<Content>,
  notify?: Notify,
): Promise<string> {
  const [{ designReport }, { svgToPng }] = await Promise.all([
    import('../report/design-report.ts'),
    import('../report/png.ts'),
  ]);
  const { playSeed: seed, gameOptions } = record.settings;
  const picturesOf = ({ content, trace, target }: Pick<Elite, 'content' | 'trace' | 'target'>): Picture[] =>
    game.draw(content as Content, { trace, target, seed }, gameOptions);
  const pictures = picturesOf(record);
  for (const { name, svg } of pictures) {
    if (!/^[\w-]+$/.test(name))
      throw new InputError(
        `A picture of ${game.name} is called ${quote(name)}. Use letters, digits and hyphens.`,
      );
    await writeAtomic(join(folder, `${name}.svg`), svg);
    await writeAtomic(join(folder, `${name}.png`), await svgToPng(svg));
  }
  const report = join(folder, 'report.html');
  const soundscape = await storedSoundscape(folder, record.content, notify);
  await writeAtomic(
    report,
    designReport(record, pictures, (elite) => picturesOf(elite)[0], soundscape),
  );
  return report;
}

/** Rewrites a finished run's pictures and report, and gives the report's path. */
export async function redrawDesign(folder: string, gameCalled: (name: string) => Game): Promise<string> {
  const record = await readDesign(folder);
  const game = gameCalled(record.settings.game);
  try {
    const gameOptions = parseOptions(game.name, game.options, record.settings.gameOptions);
    for (const { content } of [record, ...(record.elites?.designs ?? [])])
      parseContent(content, { game, gameOptions, target: record.settings.target, notify() {} });
  } catch (error) {
    throw error instanceof InputError
      ? new InputError(`The result in ${folder} is damaged: ${error.message}`)
      : error;
  }
  return draw(resolve(folder), game, record);
}

/** Searches for the design that feels most like the target. */
export async function design<Content>(request: DesignRequest<Content>): Promise<DesignResult<Content>> {
  checkRequest(
    'design',
    request,
    ['game'],
    [
      ...PROBLEM_KEYS,
      ...RUN_KEYS,
      'designer',
      'from',
      'keep',
      'holdout',
      'judges',
      'sounds',
      'ranker',
      'keepBestOnAbort',
    ],
  );
  const { signal, keepBestOnAbort, notify, onProgress } = request;
  const kit = request.sounds ? await openSoundKit(request) : undefined;
  if (!kit && request.ranker !== undefined)
    throw new InputError('--ranker ranks the sounds of a folder. Add --sounds DIR.');
  const run = {
    ...(await prepareRun(kit ? { ...request, set: kit.rest } : request)),
    keepElites: true,
    keepBestOnAbort,
  };
  if (kit && run.settings.game !== 'manor')
    throw new InputError(
      `--sounds gives rooms their sounds, and ${run.settings.game} has none. Use it with manor.`,
    );
  const { game, designer, target, seed, budget, model } = run.settings;
  const onBatch = ({ evaluations, best, improvements }: SearchProgress<Content>): void =>
    onProgress?.({ evaluations, budget, reward: best?.score.reward ?? null, best, improvements });
  const output = await openOutput(request, `${game}-${designer}-${target.name}-seed${seed}`);
  if (!output) {
    const record = await executeRun(run, { signal, onBatch });
    return { ...record, model, soundscape: kit && (await addSoundscape(record, kit, undefined, notify)) };
  }
  const folder = output.path;
  try {
    const record = await executeStoredRun(folder, run, { signal, onBatch, notify });
    if (record.elites)
      await writeJson(join(folder, 'elites.json'), stamp('elites', 1, { game, ...record.elites }));
    if (!run.settings.outsideEvaluator) await writeEvents(folder, run, record.content);
    const soundscape = kit && (await addSoundscape(record, kit, folder, notify));
    return {
      ...record,
      model,
      soundscape,
      folder,
      report: await draw(folder, run.problem.game, record, notify),
    };
  } catch (error) {
    if (!(error instanceof InputError)) notify?.(resumeHint(folder));
    throw error;
  } finally {
    await output.release();
  }
}
