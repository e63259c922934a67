import { InputError, quote } from '../core/errors.ts';
import { isNumeric, numberAt } from '../io/cells.ts';

const NAMED_VALUES = 8;

/** Semicolons or spaces between the numbers leave the comma free to be a decimal mark. */
function split(text: string): string[] {
  const list = text
    .replace(/^[[(]|[\])]$/g, '')
    .trim()
    .replace(/[,;]$/, '');
  const separator = list.includes(';') ? ';' : /\s/.test(list) && !/,\s|\s,/.test(list) ? /\s+/ : ',';
  return list.split(separator).map((item) => item.trim());
}

export function isNumberList(text: string): boolean {
  return split(text).every(isNumeric);
}

/** The numbers in text such as `0,1,2,1`. `source` opens each message. */
export function parseNumberList(source: string, text: string): number[] {
  const cells = split(text);
  const marks = {
    point: text.includes('.'),
    comma: cells.some((cell) => cell.includes(',')),
    semicolons: false,
  };
  return cells.map((cell, index) => {
    if (!isNumeric(cell) || !Number.isFinite(Number(cell) || 0)) {
      const fault = cell === '' ? 'it is empty' : `${quote(cell)} is not a finite number`;
      throw new InputError(`${source}, value ${index + 1}: ${fault}. Give numbers such as 0,1,2,1.`);
    }
    return numberAt({ file: source, columns: [], marks }, { line: 1, cells }, index);
  });
}

export function nameOfNumbers(values: readonly number[]): string {
  const shown = values
    .slice(0, NAMED_VALUES)
    .map((value) => (typeof value === 'number' ? Number(value.toPrecision(4)) : value));
  return shown.join(',') + (values.length > NAMED_VALUES ? ',...' : '');
}
