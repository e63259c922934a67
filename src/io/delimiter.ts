import { InputError, quote } from '../core/errors.ts';
import { isNumeric } from './cells.ts';
import { NO_DELIMITER } from './records.ts';

const SAMPLE_LINES = 200;
export const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t ]*(?=\n|$)/i;

/** The commonest value; of equals, the largest. */
export function commonest(values: readonly number[]): { value: number; count: number } {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [value, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0] ?? [0, 0];
  return { value, count };
}

/** The character between cells, judged from the start of the text. */
export function findDelimiter(file: string, text: string): string {
  const declared = SEPARATOR_LINE.exec(text);
  if (declared) return declared[1];
  const lines = text
    .slice(0, 2 ** 20)
    .replace(/"[^"]*"/g, (quoted) => (isNumeric(quoted.slice(1, -1)) ? '0' : 'text'))
    .split('\n')
    .map((line) => line.trimEnd() + (line.endsWith('\t') ? '\t' : ''))
    .filter((line) => /[^\s,;]/.test(line) && !/^\s*(#\s|\/\/|```)/.test(line))
    .slice(0, SAMPLE_LINES);
  let best = { delimiter: NO_DELIMITER, count: 0 };
  for (const delimiter of ['\t', ';', '|', ',']) {
    const rows = lines.map((line) => line.split(delimiter));
    const { value: width, count } = commonest(rows.map((cells) => cells.length));
    if (width < 2 || count <= best.count) continue;
    if (delimiter === ',') return isOneColumn(file, lines) ? NO_DELIMITER : ',';
    // Any commas in a row of numbers that is split by something else are decimal commas.
    if (rows.at(-1)?.every((cell) => cell.trim() === '' || isNumeric(cell))) return delimiter;
    best = { delimiter, count };
  }
  return best.delimiter;
}

/** Lines such as `1,5` are either two whole numbers or one number with a decimal comma. */
function isOneColumn(file: string, lines: readonly string[]): boolean {
  const start = lines.findLastIndex((line) => !/^\s*[-−+]?\d+(,\d+)?$/.test(line)) + 1;
  const body = lines.slice(start);
  const above = lines[start - 1];
  if (body.length < 2 || lines.slice(0, start).some((line) => /^[^#].*,\S/.test(line))) return false;
  if (above?.includes(',')) return false;
  if (body.some((line) => !line.includes(','))) return true;
  const firsts = body.map((line) => Number.parseInt(line, 10));
  const risesLikeTime = firsts.every((first, index) => index === 0 || first > firsts[index - 1]);
  if (above !== undefined && (!risesLikeTime || !/\s/.test(above.trim()))) return true;
  throw new InputError(
    `${file} is ambiguous: ${quote(body[0])} may be two columns, or one number with a decimal comma. Put a header on the first line, such as "time,value" or "value".`,
  );
}
