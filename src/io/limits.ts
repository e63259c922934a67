import { InputError } from '../core/errors.ts';

export const MEGABYTE = 2 ** 20;

export const LIMITS = {
  tableBytes: 256 * MEGABYTE,
  tableRows: 2_000_000,
  tableCells: 30_000_000,
  jsonBytes: 128 * MEGABYTE,
  jsonDepth: 100,
  rowBytes: 16 * MEGABYTE,
  columns: 20_000,
} as const;

export function tooLarge(file: string, bytes: number): InputError {
  return new InputError(`${file} is larger than the limit of ${bytes / MEGABYTE} MB. Use a smaller file.`);
}
