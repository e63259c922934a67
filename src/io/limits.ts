import { InputError } from '../core/errors.ts';

export const MEGABYTE = 2 ** 20;

export const LIMITS = {
  tableBytes: 256 * MEGABYTE,
  tableRows: 2_000_000,
  tableCells: 30_000_000,
  jsonBytes: 128 * MEGABYTE,
  jsonDepth: 100,
  /** Lists and objects. An empty one takes twenty times its text in memory. */
  jsonContainers: 8_000_000,
  rowBytes: 16 * MEGABYTE,
  columns: 20_000,
} as const;

export function tooLarge(file: string, bytes: number): InputError {
  const megabytes = Math.round(bytes / MEGABYTE);
  const size = megabytes < 1024 ? `${megabytes} MB` : `${megabytes / 1024} GB`;
  return new InputError(`${file} is larger than the limit of ${size}. Use a smaller file.`);
}
