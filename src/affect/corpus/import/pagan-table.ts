import { stat } from 'node:fs/promises';
import { noteMarks } from '../../../io/cells.ts';
import { extent } from '../../../io/header.ts';
import { LIMITS } from '../../../io/limits.ts';
import { prepend, records } from '../../../io/records.ts';
import { columnKey, type Row, streamTable, type TableStream } from '../../../io/table.ts';
import { countLineEnds, type TextOptions, textBlocks } from '../../../io/text.ts';

const FULL_HEADER = /^ *"?Original[ _]?Name"? *([,;\t|]) *"?Database[ _]?Name.*$/im;

export type AnnotationTable = Omit<TableStream, 'hash'>;

/**
 * Like `streamTable`, but mends the rows of a PAGAN export that a comma in the title has shifted.
 * A row that is too short comes through as it is, to mark its session as broken.
 */
export async function streamAnnotations(file: string, { notify }: TextOptions): Promise<AnnotationTable> {
  const plain = (): Promise<TableStream> => streamTable(file, { maxBytes: LIMITS.tableBytes, notify });
  // A pipe cannot be opened again after a look at its start.
  if (!(await stat(file).catch(() => undefined))?.isFile()) return plain();
  const blocks = textBlocks(file, LIMITS.tableBytes, { notify });
  const close = async (): Promise<void> => void (await blocks.return(undefined));
  const start: string = (await blocks.next()).value ?? '';
  const header = FULL_HEADER.exec(start);
  if (!header) return close().then(plain);

  const [text, delimiter] = header;
  const names = text.split(delimiter).map((name) => name.replaceAll('"', '').trim());
  const columns = names.slice(0, extent(names));
  const marks = { point: false, comma: false, semicolons: delimiter === ';' };
  const body = '\n'.repeat(countLineEnds(start.slice(0, header.index))) + start.slice(header.index);
  const isData = ({ cells }: Row): boolean =>
    extent(cells) > 1 && columnKey(cells[1]) !== columnKey(columns[1]);
  const mend = ({ line, cells }: Row): Row => {
    // The title is the first cell and is never used, so the others count from the right.
    const shift = Math.max(0, extent(cells) - columns.length);
    const mended = cells.slice(shift, shift + columns.length);
    noteMarks(marks, mended.slice(1));
    return { line, cells: mended };
  };
  async function* batches(): AsyncGenerator<Row[]> {
    for await (const batch of records(file, prepend(body, blocks), delimiter))
      yield batch.filter(isData).map(mend);
  }
  return { file, columns, marks, batches: batches(), close };
}
