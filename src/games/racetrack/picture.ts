import { headingAfter, type PlacedPiece, placePieces, type Racetrack } from '../../envs/racetrack/track.ts';
import type { DrivenPoint } from '../../evaluators/racetrack/driven-line.ts';
import { type Box, FAINT_INK, GAP, INK, label, svgDocument, TITLE, title, WIDTH } from '../svg.ts';
import { Canvas } from './picture-canvas.ts';
import { boundsOf, HALF_ROAD } from './picture-geometry.ts';
import { LEGEND_HEIGHT, legend } from './picture-legend.ts';
import { drawStretches, type LineStyle, type Stretch, stretchesOf } from './picture-line.ts';
import { bridgeDeck, closingRoad, designedRoad, grass, loopHalf, startLine, water } from './picture-road.ts';

const INNER = WIDTH - 2 * GAP;
/** In tiles. */
const MARGIN = 0.4;
const MOST_PIXELS_A_TILE = 170;
/** Below this size the start is ringed, or nobody would find it. */
const SMALL_TILE = 30;

function frame(pieces: readonly PlacedPiece[], box: Box): Canvas {
  const { centre, width, height } = boundsOf(pieces, MARGIN);
  return new Canvas(box, centre, Math.min(box.width / width, box.height / height, MOST_PIXELS_A_TILE));
}

/** Pages and screens suit a wide picture, so a tall circuit is given a quarter turn. */
function laidWide(pieces: PlacedPiece[], line: readonly DrivenPoint[]) {
  const { width, height } = boundsOf(pieces, MARGIN);
  if (width >= height) return { pieces, line, north: 'up' };
  const turn = <T extends { x: number; y: number }>(at: T): T => ({ ...at, x: at.y, y: -at.x });
  return {
    pieces: pieces.map((placed) => ({ ...turn(placed), heading: headingAfter('right', placed.heading) })),
    line: line.map(turn),
    north: 'to the right',
  };
}

/** The designed pieces that lie on the ground between loops. */
function groundRuns(pieces: readonly PlacedPiece[]): PlacedPiece[][] {
  const runs: PlacedPiece[][] = [[]];
  for (const placed of pieces) {
    if (placed.piece === 'loop') runs.push([]);
    else if (placed.origin !== 'closure') runs[runs.length - 1].push(placed);
  }
  return runs.filter((run) => run.length > 0);
}

function drawMap(
  canvas: Canvas,
  pieces: readonly PlacedPiece[],
  stretches: readonly Stretch[],
  trace: readonly number[],
  style: LineStyle,
): string {
  const bridges = pieces.filter(({ piece }) => piece === 'bridge');
  const loops = pieces.filter(({ piece }) => piece === 'loop');
  const closure = pieces.filter(({ origin }) => origin === 'closure');
  const line = (above: boolean): string =>
    drawStretches(
      canvas,
      stretches.filter((stretch) => stretch.above === above),
      trace,
      style,
    );
  return [
    grass(canvas),
    ...bridges.map((bridge) => water(canvas, bridge)),
    closure.length > 0 ? closingRoad(canvas, closure) : '',
    ...groundRuns(pieces).map((run) => designedRoad(canvas, run)),
    ...bridges.map((bridge) => bridgeDeck(canvas, bridge)),
    ...loops.map((loop) => loopHalf(canvas, loop, 'up')),
    line(false),
    ...loops.map((loop) => loopHalf(canvas, loop, 'down')),
    line(true),
    startLine(canvas, pieces[0]),
  ].join('');
}

function startRing(canvas: Canvas): string {
  if (canvas.scale >= SMALL_TILE) return '';
  const [x, y] = canvas.pixel([0, 0]);
  const radius = Math.max(10, canvas.length(0.7));
  return `<circle cx="${x}" cy="${y}" r="${radius}" fill="none" stroke="${INK}" stroke-width="1.5"/>`;
}

/** Panels for single laps go under a wide circuit and beside a squarish one. */
function layOut(pieces: readonly PlacedPiece[], panels: number): { main: Box; laps: Box[]; bottom: number } {
  const { width, height } = boundsOf(pieces, MARGIN);
  const fitted = (across: number, most: number): number =>
    Math.round(Math.min(most, height * Math.min(MOST_PIXELS_A_TILE, across / width)));
  const boxes = (box: (index: number) => Box): Box[] => Array.from({ length: panels }, (_, i) => box(i));
  if (panels > 0 && width < height * 1.3) {
    const main = { x: GAP, y: TITLE, width: 690, height: fitted(690, 860) };
    const each = (main.height + TITLE) / panels;
    const side = { x: main.width + 2 * GAP, width: INNER - main.width - GAP, height: each - TITLE };
    return { main, laps: boxes((i) => ({ ...side, y: TITLE + i * each })), bottom: TITLE + main.height };
  }
  const main = { x: GAP, y: TITLE, width: INNER, height: fitted(INNER, 860) };
  if (panels === 0) return { main, laps: [], bottom: TITLE + main.height };
  const each = (INNER + GAP) / panels;
  const row = { y: main.height + 2 * TITLE, width: each - GAP, height: fitted(each - GAP, 260) };
  return { main, laps: boxes((i) => ({ ...row, x: GAP + i * each })), bottom: row.y + row.height };
}

/**
 * A circuit from above, as a whole SVG document. `trace[i]` is the chance that arousal rose from window i to
 * window i + 1. Laps would hide each other, so the large map gives each a lane, and a small map for each lap
 * shows where the car really went.
 */
export function drawTrack(
  track: Racetrack,
  driven: readonly DrivenPoint[],
  trace: readonly number[],
): string {
  const { pieces, line, north } = laidWide(placePieces(track), driven);
  const stretches = stretchesOf(pieces, line);
  const laps = [...new Set(stretches.map(({ lap }) => lap))];
  const inLanes = laps.length > 1;
  const layout = layOut(pieces, inLanes ? laps.length : 0);
  const main = frame(pieces, layout.main);
  const pitch = (1.7 * HALF_ROAD) / Math.max(2, laps.length);
  const style: LineStyle = inLanes
    ? {
        width: Math.min(0.075, pitch * 0.62),
        lane: (lap) => ((laps.length - 1) / 2 - laps.indexOf(lap)) * pitch,
      }
    : { width: Math.max(0.1, 2.5 / main.scale) };
  const panels = layout.laps.map((box, index) => {
    const ofLap = stretches.filter(({ lap }) => lap === laps[index]);
    const times = line.filter(({ lap }) => lap === laps[index]).map(({ time }) => Math.round(time));
    const canvas = frame(pieces, box);
    return (
      title(box, `Lap ${index + 1}`, `as driven, ${times[0]} to ${times.at(-1)} s`) +
      drawMap(canvas, pieces, ofLap, trace, { width: Math.max(0.11, 2.5 / canvas.scale) })
    );
  });
  const height = layout.bottom + GAP + LEGEND_HEIGHT;
  const note = `North is ${north}; road width not to scale`;
  return svgDocument(height, 'A racetrack from above, with the driven line coloured by predicted arousal', [
    inLanes
      ? title(layout.main, 'The race', 'a lane for each lap, from the driver’s left')
      : title(layout.main, 'The race', 'as driven'),
    label(GAP + layout.main.width, TITLE - 8, note, `text-anchor="end" fill="${FAINT_INK}"`),
    drawMap(main, pieces, stretches, trace, style),
    startRing(main),
    ...panels,
    legend(GAP, WIDTH - GAP, layout.bottom + GAP),
  ]);
}
