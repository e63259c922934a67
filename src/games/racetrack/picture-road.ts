import type { PlacedPiece } from '../../envs/racetrack/track.ts';
import { INK, rectangle } from '../svg.ts';
import type { Canvas } from './picture-canvas.ts';
import { alongPiece, fromEntry, HALF_ROAD, type Point } from './picture-geometry.ts';

const KERB = 0.04;
const SHADOW = 'fill-opacity="0.2"';

const range = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

function edges(pieces: readonly PlacedPiece[], half: number, from = 0, to = 1): Point[][] {
  return [half, -half].map((left) => pieces.flatMap((placed) => alongPiece(placed, left, from, to)));
}

const between = ([left, right]: Point[][]): Point[] => [...left, ...right.toReversed()];

/** Light falls from the north-west. */
const cast = ([x, y]: Point, height: number): Point => [x + height * 0.7, y - height];

export function grass(canvas: Canvas): string {
  const { box, centre, scale } = canvas;
  const [halfWidth, halfHeight] = [box.width / scale / 2, box.height / scale / 2];
  const [west, south] = [centre[0] - halfWidth, centre[1] - halfHeight];
  const [east, north] = [centre[0] + halfWidth, centre[1] + halfHeight];
  const borders = (low: number, high: number): number[] =>
    range(Math.round(high) - Math.round(low)).map((index) => Math.round(low) + index + 0.5);
  const grid = [
    ...borders(west, east).map((x) => [south, north].map((y): Point => [x, y])),
    ...borders(south, north).map((y) => [west, east].map((x): Point => [x, y])),
  ];
  return rectangle(box, 'rx="6" fill="#dcebcd"') + canvas.stroke(grid, '#e9f3df', 1 / scale);
}

export function designedRoad(canvas: Canvas, pieces: readonly PlacedPiece[]): string {
  const kerbs = edges(pieces, HALF_ROAD + KERB / 2);
  return (
    canvas.fill(between(edges(pieces, HALF_ROAD)), '#d3d6dc') +
    canvas.stroke(kerbs, '#4a505b', KERB) +
    (canvas.length(KERB) > 1 ? canvas.stroke(kerbs, '#fff', KERB * 0.62, canvas.dashes(0.1, 0.1)) : '')
  );
}

export function closingRoad(canvas: Canvas, pieces: readonly PlacedPiece[]): string {
  const sides = edges(pieces, HALF_ROAD + KERB / 2);
  return (
    canvas.fill(between(sides), '#fff') + canvas.stroke(sides, '#7d8590', KERB / 2, canvas.dashes(0.07, 0.05))
  );
}

export function water(canvas: Canvas, bridge: PlacedPiece): string {
  const shore = range(48).map((step) => {
    const angle = (step / 48) * 2 * Math.PI;
    const swell = 1 + 0.06 * Math.sin(3 * angle + 1) + 0.03 * Math.sin(5 * angle);
    return fromEntry(bridge, 1.5 + 0.72 * swell * Math.cos(angle), 0.7 * swell * Math.sin(angle));
  });
  const ripples = [-1, 1].map((side) =>
    range(13).map((step) =>
      fromEntry(bridge, 1.3 + side * 0.06 + step / 30, side * 0.53 + 0.018 * Math.sin(step * 1.3)),
    ),
  );
  return (
    canvas.fill(shore, '#a5d8e2', `stroke="#f1f2dc" stroke-width="${canvas.length(0.04)}"`) +
    canvas.stroke(ripples, '#fff', 0.018)
  );
}

/** A planked deck between parapets that flare at both ends, as on a map. */
export function bridgeDeck(canvas: Canvas, bridge: PlacedPiece): string {
  const half = HALF_ROAD + KERB;
  const at = (ahead: number, left: number): Point => fromEntry(bridge, ahead, left);
  const shadow = [half, -half].map((left) =>
    range(13).map((step) => cast(at(0.3 + step / 5, left), 0.15 * Math.sin((step / 12) * Math.PI))),
  );
  const planks = range(19).map((step) => [half, -half].map((left) => at(0.42 + step * 0.12, left)));
  const parapets = [1, -1].map((side) => [
    at(0.16, side * (half + 0.13)),
    at(0.3, side * half),
    at(2.7, side * half),
    at(2.84, side * (half + 0.13)),
  ]);
  const piers = [0.9, 1.5, 2.1].map((ahead) => [at(ahead, half + 0.08), at(ahead, -half - 0.08)]);
  return (
    canvas.fill(between(shadow), INK, SHADOW) +
    canvas.stroke(piers, '#6b4a2b', 0.1) +
    canvas.fill(between(edges([bridge], half, 0.1, 0.9)), '#ecd9b8') +
    canvas.stroke(planks, '#c9ab7c', 0.014) +
    canvas.stroke(parapets, '#6b4a2b', 0.055, 'stroke-linecap="round"')
  );
}

/** The way up into a loop, or the way down, which passes over it. */
export function loopHalf(canvas: Canvas, loop: PlacedPiece, half: 'up' | 'down'): string {
  // The halves overlap a little, so that no seam shows.
  const [from, to] = half === 'up' ? [0, 0.51] : [0.5, 1];
  const sides = edges([loop], HALF_ROAD + KERB / 2, from, to);
  const shadow = edges([loop], HALF_ROAD + KERB).map((side) =>
    side.map((point, step) => cast(point, 0.1 * Math.sin((step / (side.length - 1)) * Math.PI))),
  );
  return (
    (half === 'up' ? canvas.fill(between(shadow), INK, SHADOW) : '') +
    canvas.fill(between(sides), '#fde7a0') +
    canvas.stroke(sides, '#b07d12', KERB * 0.8)
  );
}

/** A chequered line where laps are counted, at the entry of the start tile, and an arrow on the grass beside it. */
export function startLine(canvas: Canvas, start: PlacedPiece): string {
  const square = HALF_ROAD / 4;
  const across = (row: number, skipped: number): Point[] =>
    [HALF_ROAD - skipped * square, -HALF_ROAD].map((left) => fromEntry(start, (1.5 + row) * square, left));
  const side = -(HALF_ROAD + 0.17);
  const at = (ahead: number, left = 0): Point => fromEntry(start, ahead, side + left);
  return (
    canvas.stroke([across(0, 0)], '#fff', 3 * square) +
    canvas.stroke([across(-1, 0), across(0, 1), across(1, 0)], INK, square, canvas.dashes(square, square)) +
    canvas.stroke([[at(0.2), at(0.66)]], INK, 0.04) +
    canvas.fill([at(0.62, 0.085), at(0.84), at(0.62, -0.085)], INK)
  );
}
