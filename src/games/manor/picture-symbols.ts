import { INK, label, short } from '../svg.ts';
import type { Point } from './picture-places.ts';

export const PATH_COLOUR = '#185cc4';
export const HATCHED = 'url(#manor-hatch)';
export const HATCH = `<defs><pattern id="manor-hatch" width="7" height="7" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="7" height="7" fill="#f1f1f1"/><rect width="1.6" height="7" fill="#a9aeb6"/></pattern></defs>`;

const OUTLINE = `stroke="${INK}" stroke-width="1.1"`;

/** Each is drawn about the origin, 20 units across. */
const SYMBOLS = {
  monster: `<path d="M-8,9.5V-2a8,8 0 0 1 16,0V9.5l-2.7,-3 -2.6,3 -2.7,-3 -2.7,3 -2.6,-3Z" fill="${INK}" stroke="#fff" stroke-width=".9"/><path d="M-5.5,-4.5l4.3,2a2.4,2.4 0 1 1 -4.3,-2ZM5.5,-4.5l-4.3,2a2.4,2.4 0 1 0 4.3,-2Z" fill="#fff"/>`,
  light: `<circle r="11" fill="#ffd84d" opacity=".4"/><circle r="8" fill="#ffe680" opacity=".8"/><path d="M-2,0h4v7h-4ZM-5,7.5h10" fill="#fff" ${OUTLINE} stroke-linecap="round"/><path d="M0,-9c4,4 3,7.5 0,7.5s-4,-3.5 0,-7.5Z" fill="#ee7d11"/>`,
  item: `<path d="M-4.5,-6h9l4,5L0,8 -8.5,-1Z" fill="#5fd0bd" ${OUTLINE}/><path d="M-8.5,-1h17M-2,-6l-1.5,5L0,8 3.5,-1 2,-6" fill="none" stroke="${INK}" stroke-width=".6"/>`,
  stop: `<circle r="6.5" fill="#fff" stroke="${PATH_COLOUR}" stroke-width="1.2"/>`,
  start: `<circle r="8.5" fill="#1c7c4a" stroke="#fff" stroke-width="1.2"/>`,
  objective: `<path d="M${Array.from({ length: 10 }, (_, point) => {
    const [radius, angle] = [point % 2 === 0 ? 12.5 : 7.2, (point * Math.PI) / 5];
    return [short(radius * Math.sin(angle)), short(-radius * Math.cos(angle))];
  }).join(' ')}Z" fill="#ffc933" ${OUTLINE}/>`,
};

export type SymbolName = keyof typeof SYMBOLS;

/** `at` and `size` are in pixels. */
export function symbol(name: SymbolName, at: Point, size: number, number?: number): string {
  const fontSize = String(number).length > 2 ? 6 : 8;
  const style = `text-anchor="middle" font-weight="700" font-size="${fontSize}" fill="${name === 'start' ? '#fff' : INK}"`;
  const text = number === undefined ? '' : label(0, fontSize * 0.36, String(number), style);
  return `<g class="${name}" transform="translate(${at}) scale(${(size / 20).toFixed(2)})">${SYMBOLS[name]}${text}</g>`;
}

/** The colour at a share from 0 to 1 of the way through evenly spaced colours. */
function ramp(colours: readonly (readonly number[])[]): (share: number) => string {
  return (share) => {
    const place = Math.min(1, share) * (colours.length - 1);
    const index = Math.min(colours.length - 2, Math.floor(place));
    const [from, to] = [colours[index], colours[index + 1]];
    return `rgb(${from.map((value, channel) => Math.round(value + (to[channel] - value) * (place - index)))})`;
  };
}

export const tensionColour = ramp([
  [253, 251, 245],
  [249, 214, 186],
  [235, 148, 128],
  [196, 78, 92],
]);
export const heatColour = ramp([
  [253, 251, 245],
  [253, 226, 150],
  [246, 150, 74],
  [208, 60, 78],
  [104, 28, 104],
]);
