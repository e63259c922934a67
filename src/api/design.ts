import { join } from 'node:path';
import type { ModelInfo } from '../core/affect-model.ts';
import { storedContent } from '../experiment/content-file.ts';
import type { DesignRecord } from '../experiment/design-record.ts';
import { type DesignRun, type DesignRunRequest, executeRun, prepareRun } from '../experiment/design-run.ts';
import { History } from '../experiment/history.ts';
import { stamp } from '../io/json.ts';
import { writeAtomic, writeJson } from '../io/write.ts';
import { claimOutput, type Output } from './output.ts';

export interface DesignProgress {
  readonly evaluations: number;
  readonly budget: number;
  /** Of the best complete design so far. */
  readonly reward: number | null;
}

export interface DesignRequest<Content = unknown> extends DesignRunRequest<Content> {
  readonly out?: Output;
  readonly onProgress?: (progress: DesignProgress) => void;
  readonly signal?: AbortSignal;
}

export interface DesignResult<Content = unknown> extends DesignRecord<Content> {
  readonly model: ModelInfo | null;
  /** The run folder and its report, when `out` asked for them. */
  readonly folder?: string;
  readonly report?: string;
}

async function writeRun<Content>(
  folder: string,
  { problem }: DesignRun<Content>,
  record: DesignRecord<Content>,
): Promise<string> {
  const { game, gameOptions, scorer } = problem;
  const seed = scorer.playSeed;
  await writeJson(join(folder, 'design.json'), storedContent(game.name, record.content));
  await writeJson(join(folder, 'result.json'), stamp('result', 1, record));
  const [outcome] = await scorer.evaluator.evaluate([record.content], seed);
  if (outcome.feasible && outcome.events)
    await writeJson(join(folder, 'events.json'), stamp('events', 1, { events: outcome.events }));
  const [{ designReport }, { svgToPng }] = await Promise.all([
    import('../report/design-report.ts'),
    import('../report/png.ts'),
  ]);
  const pictures = game.draw(
    record.content,
    { trace: record.trace, target: record.target, seed },
    gameOptions,
  );
  for (const { name, svg } of pictures) {
    await writeAtomic(join(folder, `${name}.svg`), svg);
    await writeAtomic(join(folder, `${name}.png`), await svgToPng(svg));
  }
  const report = join(folder, 'report.html');
  await writeAtomic(report, designReport(record, pictures));
  return report;
}

/** Searches for the design that feels most like the target. */
export async function design<Content>(request: DesignRequest<Content>): Promise<DesignResult<Content>> {
  const run = await prepareRun(request);
  const { game, designer, target, seed, budget, model } = run.settings;
  const folder = await claimOutput(request.out, `${game}-${designer}-${target.name}-seed${seed}`);
  if (folder) await writeJson(join(folder, 'settings.json'), stamp('settings', 1, run.settings));
  const history = folder ? new History(join(folder, 'history.jsonl')) : undefined;
  const record = await executeRun(run, {
    signal: request.signal,
    onBatch({ evaluations, best }, trials) {
      history?.add(trials);
      request.onProgress?.({ evaluations, budget, reward: best?.score.reward ?? null });
    },
  }).finally(() => history?.flush());
  return folder
    ? { ...record, model, folder, report: await writeRun(folder, run, record) }
    : { ...record, model };
}
