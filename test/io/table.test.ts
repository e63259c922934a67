import { createHash } from 'node:crypto';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { toCsv } from '../../src/io/csv.ts';
import { columnKey, numberAt, readTable, streamTable } from '../../src/io/table.ts';
import { scratchFile, scratchFolder } from '../support/scratch.ts';

const CLEAN = 'id,speed\nZoë,1.5\nAl,-2\n';
const read = (contents) => readTable(scratchFile('table.csv', contents), { notify() {} });
const numbers = (table) => table.rows.map((row) => numberAt(table, row, 1));

test.each(
  Object.entries({
    clean: CLEAN,
    'UTF-8 with a mark': `\ufeff${CLEAN}`,
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'unmarked UTF-16': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(CLEAN, 'latin1'),
    'carriage returns': CLEAN.replaceAll('\n', '\r'),
    tabs: CLEAN.replaceAll(',', '\t'),
    'decimal commas': 'id;speed\r\nZoë;1,5\r\nAl;-2',
    'a sep= line': 'sep=|\nid|speed\nZoë|1.5\nAl|-2',
    'titles and comments': 'Study one,\n# by, us\n\n id , speed ,,\nZoë,1.5,,\n,,,\nID,Speed,,\nAl,-2,,',
    'a title with a comma': `Study one, May\n${CLEAN}`,
    'a margin': ',id,speed\n,Zoë,1.5\n,Al,-2',
    quotes: '"id", "speed"\n"Zoë","1,5"\n"Al","-2"',
    'padded quotes': '"id" \t"speed"\t\n"Zoë"\t １.５\t\n"Al"\t"-2"\t',
    fences: `\`\`\`csv\n${CLEAN}\`\`\``,
    records: '[{"id":"Zoë","speed":1.5},{"speed":-2,"id":"Al"}]',
    arrays: '[["id","speed"],["Zoë",1.5],["Al",-2]]',
    columns: '{"id":["Zoë","Al"],"speed":[1.5,-2]}',
    'JSON Lines': '{"id":"Zoë","speed":1.5}\n\n{"id":"Al","speed":-2}\n',
  }),
)('reads %s', async (_, contents) => {
  const table = await read(contents);
  expect(table.columns).toEqual(['id', 'speed']);
  expect(table.rows.map(({ cells }) => cells[0])).toEqual(['Zoë', 'Al']);
  expect(numbers(table)).toEqual([1.5, -2]);
  expect(table.hash).toBe(createHash('sha256').update(contents).digest('hex'));
});

test('reads a Cyrillic code page', async () => {
  const name = 'Скорость игрока на последнем круге';
  expect((await read(iconv.encode(`id,${name}\na,1`, 'windows-1251'))).columns[1]).toBe(name);
});

test('names a guessed code page once, in a notice or else a warning', async () => {
  const notify = vi.fn();
  await readTable(scratchFile('clean.csv', CLEAN), { notify });
  const file = scratchFile('a.csv', iconv.encode(`id,x\n${'Ян,1\n'.repeat(70_000)}`, 'windows-1251'));
  await readTable(file, { notify });
  const notice = expect.stringMatching(/a\.csv .* windows-1252, which gives "ßí".* as UTF-8/);
  expect(notify.mock.calls).toEqual([[notice]]);
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  await readTable(file);
  expect(warn.mock.calls).toEqual([[notice]]);
});

test('counts lines across blocks and cells with line breaks', async () => {
  const table = await read(`a,b\r\n${'x,1\r\n'.repeat(70_000)}"y\r\nz",2\r\nw,3`);
  expect(table.rows.slice(-2)).toEqual([
    { line: 70_002, cells: ['y\nz', '2'] },
    { line: 70_004, cells: ['w', '3'] },
  ]);
});

test.each([
  ['a;b\nx;1,234\ny;0,5', [1.234, 0.5]],
  ['a;b\nx;1.234\ny;0,5', [1234, 0.5]],
  ['a,b\nx,"1,234"\ny,0.5', [1234, 0.5]],
  ['a;b\nx;1.234,5\ny;50%', [1234.5, 0.5]],
])('settles the marks in %j', async (text, values) => expect(numbers(await read(text))).toEqual(values));

test.each([
  ['a;b\nx;1,234', /line 2, column "b".*ambiguous/],
  ['a,b\nx,0x10', /table.csv, row on line 2, column "b": "0x10"/],
  ['a,b\nx,1e999', /not a finite/],
  ['a,b\nx,', /empty/],
  ['a,b\n1,2\n1,2,3\n1,2', /line 3: the row has 3 cells/],
  ['a,b,c\n1,2,3\n1,2\n1,2,3', /line 3: the row has 2 cells/],
  ['a,b,c\n1,2,3,4\n1,2,3,4', /line 2: the row has 4 cells/],
  ['a,b\nx,1\n"y,2\nz,3', /line 3: a quotation mark/],
  ['top speed,topSpeed\n1,2', /same name/],
  ['1.5,2\n3,4', /no header/],
  [Buffer.concat([Buffer.from('a,b\nçôâë,1\n'), Buffer.from([0xe9])]), /mixes UTF-8/],
  ['PK\x03\x04', /xlsx/],
  ['\x00\x01\x00\x00\x02', /binary/],
  ['\n\n', /empty/],
])('refuses %j', (text, message) => expect(read(text).then(numbers)).rejects.toThrow(message));

test('refuses a folder, and a file over the limit', async () => {
  await expect(readTable(scratchFolder())).rejects.toThrow(/is a folder/);
  await expect(readTable(scratchFile('a.csv', CLEAN), { maxBytes: 5 })).rejects.toThrow(/limit/);
});

test('streams JSON Lines, and takes in a key that comes late', async () => {
  const file = scratchFile('long.jsonl', `${'{"a":1}\n'.repeat(50_000)}\n{"b":2,"a":3}\n`);
  const sizes = [];
  for await (const batch of (await streamTable(file)).batches) sizes.push(batch.length);
  expect(Math.max(...sizes)).toBeLessThan(40_000);
  const { columns, rows } = await readTable(file);
  expect([columns, rows[0], rows.at(-1)]).toEqual([
    ['a', 'b'],
    { line: 1, cells: ['1', ''] },
    { line: 50_002, cells: ['3', '2'] },
  ]);
});

test('column keys', () => {
  expect(new Set(['playerSpeed', ' Player Speed', 'PLAYER_SPEED'].map(columnKey)).size).toBe(1);
  expect(columnKey('a_1_11')).not.toBe(columnKey('a_11_1'));
});

test('written text is never a formula', () => {
  expect(
    toCsv(
      ['=a', 'b'],
      [
        ['-1+2', -1.5],
        ['@x', '-2'],
      ],
    ),
  ).toBe("'=a,b\n'-1+2,-1.5\n'@x,-2\n");
});

test('what is written reads back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a,;"\n\t é|') }).map((middle) => `x${middle}x`);
  const rows = fc.array(
    fc.tuple(
      text,
      fc.integer().map((whole) => whole / 8),
    ),
    { minLength: 1 },
  );
  return fc.assert(
    fc.asyncProperty(rows, async (written) => {
      const table = await read(toCsv(['name', 'value'], written));
      expect(table.rows.map((row) => [row.cells[0], numberAt(table, row, 1)])).toEqual(written);
    }),
  );
});

test('text after a closing quotation mark is placed by the lines of the file alone', () =>
  expect(read(`a,b\n${'x,1\n'.repeat(70_000)}"y" z,2`)).rejects.toThrow(
    /line 70002: text follows a closing quotation mark\. Put/,
  ));
