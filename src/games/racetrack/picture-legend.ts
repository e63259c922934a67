import type { Piece, PlacedPiece } from '../../envs/racetrack/track.ts';
import { label, rectangle } from '../svg.ts';
import { Canvas } from './picture-canvas.ts';
import { arousalColour } from './picture-line.ts';
import { bridgeDeck, closingRoad, designedRoad, loopHalf, startLine, water } from './picture-road.ts';

export const LEGEND_HEIGHT = 78;

const RAMP = { width: 264, steps: 33 };
const KEY_WIDTH = 124;

const sample = (piece: Piece): PlacedPiece => ({ x: 0, y: 0, heading: 0, piece, origin: 'designed' });
const [STRAIGHT, LOOP, BRIDGE] = [sample('straight'), sample('loop'), sample('bridge')];

const KEYS: readonly { name: string; tiles: number; draw: (canvas: Canvas) => string }[] = [
  { name: 'Start', tiles: 1, draw: (on) => designedRoad(on, [STRAIGHT]) + startLine(on, STRAIGHT) },
  { name: 'Designed road', tiles: 1, draw: (on) => designedRoad(on, [STRAIGHT]) },
  { name: 'Closing path', tiles: 1, draw: (on) => closingRoad(on, [STRAIGHT]) },
  { name: 'Loop', tiles: 3, draw: (on) => loopHalf(on, LOOP, 'up') + loopHalf(on, LOOP, 'down') },
  { name: 'Bridge', tiles: 3, draw: (on) => water(on, BRIDGE) + bridgeDeck(on, BRIDGE) },
];

function colourRamp(x: number, y: number): string {
  const step = RAMP.width / RAMP.steps;
  const swatches = Array.from({ length: RAMP.steps }, (_, index) =>
    rectangle(
      { x: x + index * step, y: y + 30, width: step, height: 12 },
      `fill="${arousalColour(index / (RAMP.steps - 1))}" shape-rendering="crispEdges"`,
    ),
  );
  return [
    label(x, y + 21, 'Predicted chance that arousal rises'),
    ...swatches,
    label(x, y + 64, '0: falls'),
    label(x + RAMP.width / 2, y + 64, '0.5', 'text-anchor="middle"'),
    label(x + RAMP.width, y + 64, '1: rises', 'text-anchor="end"'),
  ].join('');
}

export function legend(left: number, right: number, y: number): string {
  const keys = KEYS.map(({ name, tiles, draw }, index) => {
    const box = { x: right - (KEYS.length - index) * KEY_WIDTH, y, width: KEY_WIDTH, height: 48 };
    const canvas = new Canvas(box, [(tiles - 1) / 2, 0], tiles === 1 ? 48 : 30);
    return draw(canvas) + label(box.x + KEY_WIDTH / 2, y + 64, name, 'text-anchor="middle"');
  });
  return colourRamp(left, y) + keys.join('');
}
