import { basename, join } from 'node:path';
import { z } from 'zod';
import { isDate } from '../affect/corpus/import/clock.ts';
import { parseOption } from '../core/options.ts';
import { type CsvCell, toCsv } from '../io/csv.ts';
import { writeNew } from '../io/write.ts';
import { type Decomposition, decompose } from '../study/eda/decompose.ts';
import { readSkinSignal, type SkinOptions } from '../study/read-signal.ts';
import { type Output, openOutput } from './output.ts';
import { checkRequest } from './request.ts';

const CSV_BLOCK = 2000;

export interface SkinRequest extends SkinOptions {
  readonly file: string;
  readonly out?: Output;
  /** The player's id in the telemetry, for `driver.csv`. */
  readonly participant?: string;
}

export interface SkinResult
  extends Pick<Decomposition, 'start' | 'rate' | 'responses' | 'cuts' | 'shape' | 'usable'> {
  readonly tonic: number[];
  readonly driver: number[];
  readonly notices: string[];
  /** When `out` asked for them. `file` is the driver's table, which is left out if all of the signal is cut. */
  readonly folder?: string;
  readonly report?: string;
  readonly file?: string;
}

function noticesOf(file: string, raw: ArrayLike<number>, { usable, cuts }: Decomposition): string[] {
  const reasons = [...new Set(cuts.map(({ reason }) => reason))].join(', ');
  const known = Float64Array.from(raw).filter(Number.isFinite);
  if (known.length > 0 && known.every((value) => value === known[0]))
    return [`${file} is flat: every value is ${known[0]}. Check that the sensor touched the skin.`];
  if (usable === 0)
    return [
      `${file} has no usable signal: all of it is cut (${reasons}). It needs 10 s of steady values from 0.01 to 100 µS. Check the unit and the sensor.`,
    ];
  return usable < 0.5 ? [`Over half of ${file} is cut (${reasons}). Check the sensor's contact.`] : [];
}

/** The driver as a trace for `corpus import`, on the signal's own clock and without its cuts. */
function driverCsv({ start, rate, driver, cuts }: Decomposition, participant?: string): string {
  const kept = new Uint8Array(driver.length).fill(1);
  for (const { from, to } of cuts) kept.fill(0, Math.round(from * rate), Math.round(to * rate));
  const dated = isDate(start);
  const ids = participant === undefined ? [] : [participant];
  const columns = [...ids.map(() => 'participant'), ...(dated ? ['epoch', 'elapsed'] : ['time_s']), 'label'];
  const blocks = [toCsv(columns, [])];
  // In blocks, as rows of cells take many times the memory of their text.
  for (let from = 0; from < driver.length; from += CSV_BLOCK) {
    const rows: CsvCell[][] = [];
    for (let at = from; at < Math.min(driver.length, from + CSV_BLOCK); at++) {
      const times = dated ? [start + at / rate, at / rate] : [start + at / rate];
      if (kept[at]) rows.push([...ids, ...times.map((time) => time.toFixed(4)), driver[at].toFixed(6)]);
    }
    blocks.push(toCsv(columns, rows).slice(blocks[0].length));
  }
  return blocks.join('');
}

/** Splits a recording of skin conductance into its tonic level, phasic driver and responses. */
export async function analyseSkin(request: SkinRequest): Promise<SkinResult> {
  checkRequest('analyseSkin', request, ['file'], ['rate', 'timeUnit', 'participant', 'out', 'notify']);
  const file = parseOption('The file', z.string().min(1), request.file);
  const participant = parseOption(
    '--participant',
    z.string().trim().min(1).max(200).optional(),
    request.participant,
  );
  const signal = await readSkinSignal(file, {
    rate: parseOption('--rate', z.number().min(0.5).max(10_000).optional(), request.rate),
    timeUnit: parseOption('--time-unit', z.enum(['seconds', 'milliseconds']).optional(), request.timeUnit),
    notify: request.notify,
  });
  const parts = decompose(signal);
  const { start, rate, responses, cuts, shape, usable } = parts;
  const notices = noticesOf(file, signal.values, parts);
  for (const notice of notices) request.notify?.(notice);
  const result = {
    start,
    rate,
    tonic: Array.from(parts.tonic),
    driver: Array.from(parts.driver),
    responses,
    cuts,
    shape,
    usable,
    notices,
  };
  const folder = await openOutput({ out: request.out }, 'eda', { resumable: false });
  if (!folder) return result;
  try {
    const { skinReport } = await import('../report/eda-report.ts');
    const [report, driverFile] = ['report.html', 'driver.csv'].map((name) => join(folder.path, name));
    await writeNew(report, skinReport(basename(file), signal.values, parts, notices));
    if (usable === 0) return { ...result, folder: folder.path, report };
    await writeNew(driverFile, driverCsv(parts, participant));
    return { ...result, folder: folder.path, report, file: driverFile };
  } finally {
    await folder.release();
  }
}
