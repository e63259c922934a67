import { type Html, html } from './html.ts';

export interface SheetCell {
  readonly text: string;
  /** The highest of those compared. */
  readonly best?: boolean;
  /** Its interval lies above all the others. */
  readonly apart?: boolean;
}

/** A table of plain text, ready for any format. */
export interface Sheet {
  readonly title: string;
  readonly caption: string;
  readonly columns: readonly string[];
  /** How many of the first columns name a row. The others hold figures. */
  readonly labels: number;
  readonly rows: readonly (readonly SheetCell[])[];
}

export const plain = (text: string): SheetCell => ({ text });

/** More columns than this need smaller type to fit the page. */
const ROOMY_COLUMNS = 7;

const oneLine = (text: string): string => text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ');
const dagger = ({ apart }: SheetCell): string => (apart ? '†' : '');

export function sheetHtml({ caption, columns, labels, rows }: Sheet): Html {
  const kind = (column: number): string => (column < labels ? 'name' : 'number');
  const cell = (each: SheetCell, column: number): Html =>
    html`<td class="${kind(column)}">${each.best ? html`<strong>${each.text}${dagger(each)}</strong>` : each.text}</td>`;
  return html`<figure><div class="sheet${columns.length > ROOMY_COLUMNS && ' dense'}"><table>
<thead><tr>${columns.map((name, column) => html`<th scope="col" class="${kind(column)}">${name}</th>`)}</tr></thead>
<tbody>${rows.map((row) => html`<tr>${row.map(cell)}</tr>\n`)}</tbody>
</table></div><figcaption>${caption}</figcaption></figure>`;
}

/** Columns lined up for a terminal. */
export function sheetText({ title, caption, columns, labels, rows }: Sheet): string {
  const lines = [columns, ...rows.map((row) => row.map((cell) => cell.text + dagger(cell)))];
  const widths = columns.map((_, column) =>
    lines.reduce((most, line) => Math.max(most, line[column].length), 0),
  );
  const pad = (text: string, column: number): string =>
    column < labels ? oneLine(text).padEnd(widths[column]) : oneLine(text).padStart(widths[column]);
  return [`${title}. ${caption}`, ...lines.map((line) => `  ${line.map(pad).join('  ')}`.trimEnd())].join(
    '\n',
  );
}

export function escapeMarkdown(text: string): string {
  return oneLine(text).replace(/[\\`*_[\]<>|~&$#@]|:(?=\S)|(?<=www)\./gi, '\\$&');
}

export function sheetMarkdown({ title, caption, columns, labels, rows }: Sheet): string {
  const cell = (each: SheetCell): string =>
    each.best ? `**${escapeMarkdown(each.text)}**${dagger(each)}` : escapeMarkdown(each.text);
  const lines = [
    columns.map(escapeMarkdown),
    columns.map((_, column) => (column < labels ? ':--' : '--:')),
    ...rows.map((row) => row.map(cell)),
  ].map((line) => `| ${line.join(' | ')} |`);
  return `## ${title}\n\n${lines.join('\n')}\n\n${escapeMarkdown(caption)}`;
}

const LATEX: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // At the start of a row, the line break or rule before it would take these as its options.
  '[': '{[}',
  '*': '{*}',
  '−': '$-$',
  '±': '$\\pm$',
  '†': '$^\\dagger$',
};

export function escapeLatex(text: string): string {
  return oneLine(text).replace(/[\\~^<>|[*−±†&%$#_{}]/g, (sign) => LATEX[sign] ?? `\\${sign}`);
}

export function sheetLatex({ title, caption, columns, labels, rows }: Sheet): string {
  const cell = (each: SheetCell): string =>
    each.best ? `\\textbf{\\boldmath ${escapeLatex(each.text + dagger(each))}}` : escapeLatex(each.text);
  const line = (cells: readonly string[]): string => `${cells.join(' & ')} \\\\`;
  return [
    '\\begin{table*}',
    '\\centering\\small',
    `\\caption{${escapeLatex(`${title}. ${caption}`)}}`,
    `\\begin{tabular}{${'l'.repeat(labels)}${'r'.repeat(columns.length - labels)}}`,
    '\\toprule',
    line(columns.map(escapeLatex)),
    '\\midrule',
    ...rows.map((row) => line(row.map(cell))),
    '\\bottomrule',
    '\\end{tabular}',
    '\\end{table*}',
  ].join('\n');
}
