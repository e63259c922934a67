import { InputError, quote } from '../../core/errors.ts';
import type { Notify } from '../../core/notices.ts';
import type { TableHead } from '../../io/cells.ts';
import { columnKey, isMissing, isNumeric, type Row, readTable, type Table } from '../../io/table.ts';
import { columnNamed } from './columns.ts';
import type { CorpusReading } from './reading.ts';
import { matchColumns } from './select.ts';

const VALUES_SHOWN = 20;

/** A cell as an id. pandas saves 3 as 3.0, and a spreadsheet may turn that into 3,0. */
export const plainId = (cell: string): string => cell.trim().replace(/^([-+]?\d+)[.,]0+$/, '$1');

const valueKey = (value: unknown): string => plainId(String(value)).toLowerCase();

function listed(values: Iterable<string>): string {
  const all = [...values];
  return all.slice(0, VALUES_SHOWN).map(quote).join(', ') + (all.length > VALUES_SHOWN ? ', ...' : '');
}

function refuseAnnotationTrace({ file, columns }: TableHead): void {
  const keys = columns.map(columnKey);
  if (keys.includes('videotime') && keys.includes('value') && keys.length <= 9)
    throw new InputError(
      `${file} is a PAGAN export: annotations without telemetry. Join it with the telemetry into a corpus with: edrl corpus import`,
    );
}

/** Follows a test of rows through a file, and explains afterwards if its outcome cannot be used. */
interface RowTest {
  keeps(row: Row): boolean;
  conclude(): void;
}

function hasValue(head: TableHead, name: string, value: unknown): RowTest {
  const column = columnNamed(head, name);
  const wanted = valueKey(value);
  const seen = new Set<string>();
  let isMet = false;
  return {
    keeps({ cells }) {
      if (seen.size <= VALUES_SHOWN) seen.add(cells[column]);
      const isKept = valueKey(cells[column]) === wanted;
      isMet ||= isKept;
      return isKept;
    },
    conclude() {
      if (isMet || seen.size === 0) return;
      throw new InputError(
        `${head.file} has no row for --where with ${quote(value)} in the column ${quote(head.columns[column])}. Choose from: ${listed(seen)}.`,
      );
    },
  };
}

/** Games differ in their features. Once a second one shows, the rest is read only to list them. */
function isOneGame(head: TableHead, column: number): RowTest {
  const games = new Map<string, string>();
  return {
    keeps({ cells }) {
      const game = cells[column];
      if (games.size <= VALUES_SHOWN && !isMissing(game) && !isNumeric(game)) games.set(valueKey(game), game);
      return games.size < 2;
    },
    conclude() {
      if (games.size < 2) return;
      const [first] = games.values();
      throw new InputError(
        `${head.file} holds several games: ${listed(games.values())}. Choose one, as in --where game=${/^[\w.-]+$/.test(first) ? first : quote(first)}, or pool them with --ignore game.`,
      );
    },
  };
}

/** The rows that `where` keeps. They are chosen while the file is read, so the others take no memory. */
export async function readChosenRows(
  file: string,
  { where = {}, ignore = [] }: CorpusReading,
  notify?: Notify,
): Promise<Table> {
  const tests: RowTest[] = [];
  const table = await readTable(file, {
    notify,
    choose(head) {
      refuseAnnotationTrace(head);
      tests.push(...Object.entries(where).map(([name, value]) => hasValue(head, name, value)));
      const [game] = matchColumns(['game'], head.columns);
      if (game >= 0 && !matchColumns(ignore, head.columns).includes(game)) tests.push(isOneGame(head, game));
      return (row) => tests.every((test) => test.keeps(row));
    },
  });
  for (const test of tests) test.conclude();
  return table;
}
