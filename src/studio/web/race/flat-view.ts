import { BARRIER_OFFSET, type Course, LOOP_HEIGHT, ROAD_WIDTH, TILE_SIZE } from '../../../play/scenery.ts';
import { CAR_COLOURS, COLOURS } from './colours.ts';
import type { Pose, View } from './poses.ts';
import { centreLine, roadPoint, START_SHARE, type Tile } from './road.ts';

/** World units across the shorter side of the view. */
const SPAN = 150;

type Pen = CanvasRenderingContext2D;

function stroke(pen: Pen, path: Path2D, colour: string, width: number, dashes: number[] = []): void {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.setLineDash(dashes);
  pen.stroke(path);
}

function drawRoad(pen: Pen, tiles: readonly Tile[], barrier: string, verge: string): void {
  const line = centreLine(tiles);
  const turns = centreLine(tiles.filter((tile) => tile.turn !== 0));
  stroke(pen, line, barrier, 2 * BARRIER_OFFSET + 3);
  stroke(pen, line, verge, 2 * BARRIER_OFFSET);
  stroke(pen, line, COLOURS.paint, ROAD_WIDTH + 1);
  stroke(pen, turns, COLOURS.paint, ROAD_WIDTH + 3);
  stroke(pen, turns, COLOURS.kerb, ROAD_WIDTH + 3, [5, 5]);
  stroke(pen, line, COLOURS.road, ROAD_WIDTH);
  stroke(pen, line, COLOURS.paint, 0.5, [6.5, 6.5]);
}

/** A line across the road. */
function across(tile: Tile, share: number): Path2D {
  const [from, to] = [-1, 1].map((side) => roadPoint(tile, share, (side * ROAD_WIDTH) / 2));
  return new Path2D(`M${from.x} ${from.y}L${to.x} ${to.y}`);
}

function drawCar(pen: Pen, { x, y, height, yaw, pitch }: Pose, colour: string): void {
  const size = 1.2 + height / LOOP_HEIGHT;
  pen.save();
  pen.translate(x, y);
  pen.rotate(yaw);
  pen.scale(size * Math.max(0.4, Math.abs(Math.cos(pitch))) * Math.sign(Math.cos(pitch)), size);
  pen.fillStyle = COLOURS.dark;
  for (const axle of [-1.8, 0.8]) pen.fillRect(axle, -1.4, 1, 2.8);
  pen.fillStyle = colour;
  pen.beginPath();
  pen.roundRect(-2.3, -1.1, 4.6, 2.2, [0.3, 0.9, 0.9, 0.3]);
  pen.fill();
  pen.fillStyle = COLOURS.dark;
  pen.fillRect(0.1, -0.8, 0.8, 1.6);
  pen.restore();
}

/** The race from above, north up, following the player. */
export function flatView(course: Course, canvas: HTMLCanvasElement): View {
  const pen = canvas.getContext('2d') as Pen;
  return {
    draw(poses) {
      const width = Math.round(canvas.clientWidth * devicePixelRatio);
      const height = Math.round(canvas.clientHeight * devicePixelRatio);
      if (width === 0 || height === 0) return;
      if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
      const scale = Math.min(width, height) / SPAN;
      const [{ x, y }] = poses;
      pen.resetTransform();
      pen.fillStyle = COLOURS.grass;
      pen.fillRect(0, 0, width, height);
      pen.setTransform(scale, 0, 0, -scale, width / 2 - x * scale, height / 2 + y * scale);

      const reach = Math.max(width, height) / scale / 2 + 1.5 * TILE_SIZE;
      const near = course.tiles.filter(
        (t) => Math.abs(t.entryX - x) < reach && Math.abs(t.entryY - y) < reach,
      );
      const drawCars = (raised: boolean): void => {
        for (const [at, pose] of poses.entries())
          if (pose.height > 0 === raised) drawCar(pen, pose, CAR_COLOURS[at]);
      };
      const level = near.filter((tile) => tile.piece !== 'bridge');
      drawRoad(pen, level, COLOURS.barrier, COLOURS.verge);
      stroke(pen, across(course.tiles[0], START_SHARE), COLOURS.paint, 3);
      stroke(pen, across(course.tiles[0], START_SHARE), COLOURS.dark, 2, [2, 2]);
      for (const tile of near.filter(({ hasLoop }) => hasLoop)) {
        stroke(pen, across(tile, 0.5), COLOURS.loop, LOOP_HEIGHT);
        stroke(pen, across(tile, 0.5), COLOURS.paint, LOOP_HEIGHT, [0.5, ROAD_WIDTH / 3 - 2 / 3]);
      }
      drawCars(false);
      // A car shows through a bridge that it drives under.
      pen.globalAlpha = 0.75;
      const bridges = near.filter((tile) => tile.piece === 'bridge');
      drawRoad(pen, bridges, COLOURS.concrete, COLOURS.mown);
      pen.globalAlpha = 1;
      drawCars(true);
    },
    dispose() {
      canvas.width = 0;
    },
  };
}
