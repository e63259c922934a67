import { escapeMarkup } from '../core/markup.ts';

export const INK = '#272c35';
export const FAINT_INK = '#5d6572';
export const WIDTH = 960;
export const GAP = 12;
/** The height of the line that `title` writes on. */
export const TITLE = 28;

export interface Box {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

export const short = (value: number): number => Math.round(value * 10) / 10;

export function rectangle({ x, y, width, height }: Box, style: string): string {
  return `<rect x="${short(x)}" y="${short(y)}" width="${short(width)}" height="${short(height)}" ${style}/>`;
}

export function label(x: number, y: number, text: string, style = ''): string {
  return `<text x="${short(x)}" y="${short(y)}" ${style}>${escapeMarkup(text)}</text>`;
}

/** A name and a note above a box. */
export function title({ x, y }: Box, name: string, note: string): string {
  const rest = `<tspan dx="8" fill="${FAINT_INK}">${escapeMarkup(note)}</tspan>`;
  return `<text x="${x}" y="${y - 8}"><tspan font-weight="700">${escapeMarkup(name)}</tspan>${rest}</text>`;
}

/** A whole picture. `description` is for those who cannot see it. */
export function svgDocument(height: number, description: string, parts: readonly string[]): string {
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}"`,
    ` role="img" font-family="Helvetica, Arial, sans-serif" font-size="14" fill="${INK}" stroke-linejoin="round">`,
    `<title>${escapeMarkup(description)}</title>`,
    rectangle({ x: 0, y: 0, width: WIDTH, height }, 'fill="#fff"'),
    ...parts,
    '</svg>\n',
  ].join('');
}
