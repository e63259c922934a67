import { tileKey } from '../../envs/racetrack/grid.ts';
import { type PlacedPiece, tileCount } from '../../envs/racetrack/track.ts';
import { TILE_SIZE } from '../../evaluators/racetrack/course.ts';
import type { DrivenPoint } from '../../evaluators/racetrack/driven-line.ts';
import { WINDOW_SECONDS } from '../../evaluators/racetrack/features.ts';
import type { Canvas } from './picture-canvas.ts';
import { fromEntry, type Point, placeOn, pointOn, strokesOf, widen } from './picture-geometry.ts';

/** A stretch of driving in one lap and one window. */
export interface Stretch {
  readonly lap: number;
  readonly window: number;
  /** On the way down a loop, which is drawn over the way up. */
  readonly above: boolean;
  readonly places: { placed: PlacedPiece; share: number; left: number }[];
}

/** In tiles a second. A faster move is a respawn, which nobody drove. */
const FASTEST_MOVE = 2.5;

const FALLING = [24, 92, 196];
const STEADY = [158, 156, 166];
const RISING = [214, 32, 44];

export function arousalColour(chanceOfRise = 0.5): string {
  const end = chanceOfRise > 0.5 ? RISING : FALLING;
  // The root keeps a mild lean visible: a regularised model seldom strays far from 0.5.
  const strength = Math.sqrt(Math.min(1, Math.abs(chanceOfRise - 0.5) * 2));
  return `rgb(${STEADY.map((grey, channel) => Math.round(grey + (end[channel] - grey) * strength))})`;
}

/** Each point's progress round the circuit, in pieces, and its distance left of the centre line. */
function locate(pieces: readonly PlacedPiece[], line: readonly DrivenPoint[]) {
  const pieceAt = new Map<number, number>();
  pieces.forEach((placed, index) => {
    for (let tile = 0; tile < tileCount(placed.piece); tile++) {
      pieceAt.set(tileKey(...fromEntry(placed, tile + 0.5, 0)), index);
    }
  });
  let index = 0;
  return line.map(({ time, lap, x, y, height }) => {
    const ground: Point = [x / TILE_SIZE, y / TILE_SIZE];
    index = pieceAt.get(tileKey(Math.round(ground[0]), Math.round(ground[1]))) ?? index;
    const { share, left } = placeOn(pieces[index], ground, height / TILE_SIZE);
    return { time, lap, ground, left, progress: index + Math.min(1 - 1e-9, Math.max(0, share)) };
  });
}

/** Lays a driven line on the drawn road, so that it follows the ring of each loop. */
export function stretchesOf(pieces: readonly PlacedPiece[], line: readonly DrivenPoint[]): Stretch[] {
  const count = pieces.length;
  const located = locate(pieces, line);
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  for (let index = 1; index < located.length; index++) {
    const [from, to] = [located[index - 1], located[index]];
    const advance = ((to.progress - from.progress + count * 1.5) % count) - count / 2;
    const moved = Math.hypot(to.ground[0] - from.ground[0], to.ground[1] - from.ground[1]);
    if (moved > FASTEST_MOVE * (to.time - from.time) || Math.abs(advance) > 2) {
      open = undefined;
      continue;
    }
    const placeAt = (part: number): Stretch['places'][number] => {
      const progress = (from.progress + advance * part + count) % count;
      const left = from.left + (to.left - from.left) * part;
      return { placed: pieces[Math.floor(progress)], share: progress % 1, left };
    };
    const fineness = Math.max(strokesOf(placeAt(0).placed), strokesOf(placeAt(1).placed));
    const steps = Math.ceil(Math.abs(advance) * fineness);
    for (let step = 0; step < steps; step++) {
      const middle = (step + 0.5) / steps;
      const { placed, share } = placeAt(middle);
      const window = Math.floor((from.time + (to.time - from.time) * middle) / WINDOW_SECONDS);
      const above = placed.piece === 'loop' && share > 0.48;
      if (open?.lap !== from.lap || open.window !== window || open.above !== above) {
        open = { lap: from.lap, window, above, places: [placeAt(step / steps)] };
        stretches.push(open);
      }
      open.places.push(placeAt((step + 1) / steps));
    }
  }
  return stretches;
}

export interface LineStyle {
  /** In tiles. */
  readonly width: number;
  /** Holds each lap this far left of the centre line, instead of where the car was. */
  readonly lane?: (lap: number) => number;
}

/** A window takes the colour of the change that led into it. */
export function drawStretches(
  canvas: Canvas,
  stretches: readonly Stretch[],
  trace: readonly number[],
  { width, lane }: LineStyle,
): string {
  const strokes = stretches.map(({ lap, window, places }) => {
    const points = places.map(({ placed, share, left }) =>
      pointOn(placed, share, lane?.(lap) ?? widen(left)),
    );
    return canvas.stroke([points], arousalColour(trace[window - 1]), width);
  });
  return `<g stroke-linecap="round">${strokes.join('')}</g>`;
}
