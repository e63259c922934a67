import { existsSync } from 'node:fs';
import { z } from 'zod';
import type { ImportSummary } from '../affect/corpus/import/build.ts';
import { type ImportOptions, TIME_UNITS } from '../affect/corpus/import/options.ts';
import { readingIn } from '../affect/corpus/reading.ts';
import { InputError } from '../core/errors.ts';
import { parseOption } from '../core/options.ts';
import { writeNew } from '../io/write.ts';
import { checkRequest } from './request.ts';

export interface ImportRequest extends Partial<ImportOptions> {
  readonly telemetry: string;
  /** The corpus to write. It must not exist. */
  readonly out: string;
}

export interface ImportResult extends ImportSummary {
  readonly file: string;
  readonly window: number;
  readonly lag: number;
}

const ANNOTATION_FLAGS = {
  hold: '--hold',
  video: '--video',
  annotationTime: '--annotation-time',
  annotationTimeUnit: '--annotation-time-unit',
} as const;

/** Turns raw telemetry and its annotations into a corpus of windows. */
export async function importCorpus(request: ImportRequest): Promise<ImportResult> {
  checkRequest(
    'importCorpus',
    request,
    ['telemetry', 'out'],
    [
      'annotations',
      'window',
      'lag',
      'hold',
      'game',
      'video',
      'columns',
      'timeUnit',
      'label',
      'annotationTime',
      'annotationTimeUnit',
      'ignore',
      'notify',
    ],
  );
  const unit = z.enum(TIME_UNITS).optional();
  const options: ImportOptions = {
    ...request,
    ...readingIn({ columns: request.columns, ignore: request.ignore }),
    telemetry: parseOption('The telemetry file', z.string().min(1), request.telemetry),
    window: parseOption('--window', z.number().min(0.001).max(3600).default(3), request.window),
    lag: parseOption('--lag', z.number().min(-60).max(60).default(0), request.lag),
    hold: parseOption('--hold', z.number().positive().optional(), request.hold),
    timeUnit: parseOption('--time-unit', unit, request.timeUnit),
    annotationTimeUnit: parseOption('--annotation-time-unit', unit, request.annotationTimeUnit),
  };
  for (const [key, flag] of Object.entries(ANNOTATION_FLAGS)) {
    if (options.annotations === undefined && options[key as keyof ImportOptions] !== undefined)
      throw new InputError(`${flag} is about a separate trace. Add --annotations, or remove it.`);
  }
  const file = parseOption('--out', z.string().min(1), request.out);
  // The write checks again; this spares the wait.
  if (existsSync(file)) throw new InputError(`${file} already exists. Choose another name, or move it away.`);
  const { buildCorpus } = await import('../affect/corpus/import/build.ts');
  const { csv, summary } = await buildCorpus(options);
  await writeNew(file, csv);
  return { file, window: options.window, lag: options.lag, ...summary };
}
