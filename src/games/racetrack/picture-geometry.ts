import { type PlacedPiece, STEP_X, STEP_Y, tileCount } from '../../envs/racetrack/track.ts';
import { BARRIER_OFFSET, LOOP_HEIGHT, ROAD_WIDTH, TILE_SIZE } from '../../evaluators/racetrack/course.ts';

/** In tiles, with y to the north. */
export type Point = readonly [x: number, y: number];

/** The road is drawn wider than it is, as on a road map, to make room for the laps. */
export const HALF_ROAD = 0.19;
const TRUE_HALF_ROAD = ROAD_WIDTH / TILE_SIZE / 2;
const BARRIER = { true: BARRIER_OFFSET / TILE_SIZE, drawn: 0.4 };

/** Where a true distance from the centre line is drawn: road stays on the road, and grass on the grass. */
export function widen(left: number): number {
  const onGrass = (Math.abs(left) - TRUE_HALF_ROAD) / (BARRIER.true - TRUE_HALF_ROAD);
  if (onGrass <= 0) return (left * HALF_ROAD) / TRUE_HALF_ROAD;
  return Math.sign(left) * (HALF_ROAD + onGrass * (BARRIER.drawn - HALF_ROAD));
}

/** A loop is drawn tipped on its side, small enough to clear a road on the next tile. */
const LOOP = { radius: 0.44, dip: 0.36, drift: 0.5, halfRoad: 0.15, from: 0.25, to: 0.75 };

const ease = (share: number): number => share * share * (3 - 2 * share);

/** The point `ahead` of the middle of a piece's entry, and `left` of its heading. */
export function fromEntry({ x, y, heading }: PlacedPiece, ahead: number, left: number): Point {
  const along = ahead - 0.5;
  return [
    x + STEP_X[heading] * along - STEP_Y[heading] * left,
    y + STEP_Y[heading] * along + STEP_X[heading] * left,
  ];
}

function turnSign({ piece }: PlacedPiece): number {
  return piece === 'left' ? 1 : piece === 'right' ? -1 : 0;
}

function loopCentre(share: number): Point {
  const { radius, dip, drift, from, to } = LOOP;
  const ramp = (3 - drift) / 2;
  if (share < from) return [(ramp * share) / from, -dip * ease(share / from)];
  if (share > to) return [3 - (ramp * (1 - share)) / (1 - to), -dip * ease((1 - share) / (1 - to))];
  const round = (share - from) / (to - from);
  const angle = 2 * Math.PI * round;
  // The drift falls mostly at the foot, which keeps the top of the ring round.
  const drifted = drift * (round + Math.sin(angle) / (2 * Math.PI));
  return [ramp + drifted + radius * Math.sin(angle), radius * (1 - Math.cos(angle)) - dip];
}

/** How much narrower than the road a piece is drawn, at a share of its length. */
function narrowing(placed: PlacedPiece, share: number): number {
  if (placed.piece !== 'loop') return 1;
  const depth = ease(Math.min(1, Math.min(share, 1 - share) / LOOP.from));
  return 1 - depth * Math.max(0, 1 - LOOP.halfRoad / HALF_ROAD);
}

/** Where the picture shows the place at a `share` of a piece's length, `left` of its centre line. */
export function pointOn(placed: PlacedPiece, share: number, left: number): Point {
  const sign = turnSign(placed);
  if (sign !== 0) {
    const radius = 0.5 - sign * left;
    const angle = (share * Math.PI) / 2;
    return fromEntry(placed, radius * Math.sin(angle), sign * (0.5 - radius * Math.cos(angle)));
  }
  if (placed.piece !== 'loop') return fromEntry(placed, share * tileCount(placed.piece), left);
  const [ahead, aside] = loopCentre(share);
  const [before, after] = [loopCentre(share - 1e-4), loopCentre(share + 1e-4)];
  const angle = Math.atan2(after[1] - before[1], after[0] - before[0]);
  const offset = left * narrowing(placed, share);
  return fromEntry(placed, ahead - offset * Math.sin(angle), aside + offset * Math.cos(angle));
}

/** The real loop stands upright at the middle of its piece; a car's height tells how far round it is. */
function loopShare(ahead: number, height: number): number {
  const { from, to } = LOOP;
  if (height <= 0) return ahead <= 1.5 ? (from * ahead) / 1.5 : 1 - ((1 - to) * (3 - ahead)) / 1.5;
  const turns = Math.atan2(ahead - 1.5, LOOP_HEIGHT / TILE_SIZE / 2 - height) / (2 * Math.PI);
  return from + (to - from) * ((turns + 1) % 1);
}

/** The share of a piece's length at which a car is, and how far left of the centre line. */
export function placeOn(placed: PlacedPiece, [x, y]: Point, height = 0): { share: number; left: number } {
  const [east, north] = [x - placed.x, y - placed.y];
  const ahead = east * STEP_X[placed.heading] + north * STEP_Y[placed.heading] + 0.5;
  const left = north * STEP_X[placed.heading] - east * STEP_Y[placed.heading];
  const sign = turnSign(placed);
  if (placed.piece === 'loop') return { share: loopShare(ahead, height), left };
  if (sign === 0) return { share: ahead / tileCount(placed.piece), left };
  const outward = 0.5 - sign * left;
  return {
    share: Math.atan2(ahead, outward) / (Math.PI / 2),
    left: sign * (0.5 - Math.hypot(ahead, outward)),
  };
}

/** How many straight strokes make a piece look smooth. */
export function strokesOf(placed: PlacedPiece): number {
  return placed.piece === 'loop' ? 96 : turnSign(placed) === 0 ? 1 : 14;
}

/** A line beside a piece's centre line, between two shares of its length. */
export function alongPiece(placed: PlacedPiece, left: number, from = 0, to = 1): Point[] {
  const strokes = Math.ceil(strokesOf(placed) * (to - from));
  return Array.from({ length: strokes + 1 }, (_, step) =>
    pointOn(placed, from + ((to - from) * step) / strokes, left),
  );
}

export function boundsOf(pieces: readonly PlacedPiece[], margin: number) {
  const tiles = pieces.flatMap((placed) => [
    fromEntry(placed, 0.5, 0),
    fromEntry(placed, tileCount(placed.piece) - 0.5, 0),
  ]);
  const [xs, ys] = [tiles.map(([x]) => x), tiles.map(([, y]) => y)];
  const [west, east, south, north] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  return {
    centre: [(west + east) / 2, (south + north) / 2] as Point,
    width: east - west + 1 + 2 * margin,
    height: north - south + 1 + 2 * margin,
  };
}
