import {
  type BufferGeometry,
  DoubleSide,
  Group,
  type Material,
  Mesh,
  type MeshLambertMaterialParameters,
} from 'three';
import {
  BARRIER_OFFSET,
  BRIDGE_HEIGHT,
  type Course,
  LOOP_HEIGHT,
  RAMP_LENGTH,
  ROAD_WIDTH,
  TILE_SIZE,
} from '../../../play/scenery.ts';
import { COLOURS } from './colours.ts';
import { type Point, roadPoint, START_SHARE, type Tile } from './road.ts';
import { inScene, Shapes } from './shapes.ts';

const EDGE = ROAD_WIDTH / 2;
const WALL_HEIGHT = 2;
const OUTSIDE = BARRIER_OFFSET + 1;
const DECK_THICKNESS = 1.5;
const LOOP_PARTS = 36;
/** This many parts at each foot of a loop are glass, as cars keep their lane and so pass through them. */
const GLASS_PARTS = 5;

/** A place in the road's cross-section: to the left of the centre line, and above the ground. */
type Corner = readonly [offset: number, lift: number];
type Surface = (share: number, offset: number, lift: number) => Point;

/** Gives the function that sweeps a line of the cross-section over one stretch of a surface. */
function sweeper(shapes: Shapes, surface: Surface, from: number, to: number) {
  return (colour: string, right: Corner, left: Corner): Shapes =>
    shapes.quad(
      colour,
      surface(from, ...right),
      surface(to, ...right),
      surface(to, ...left),
      surface(from, ...left),
    );
}

/** Sweeps a line on the left of the road, and its mirror image. */
function bothSides(sweep: ReturnType<typeof sweeper>, colour: string, inner: Corner, outer: Corner): void {
  sweep(colour, inner, outer);
  sweep(colour, [-outer[0], outer[1]], [-inner[0], inner[1]]);
}

function cutsOf({ turn, piece, part }: Tile): number[] {
  const parts = turn === 0 ? 12 : 16;
  const cuts = Array.from({ length: parts + 1 }, (_, at) => at / parts);
  if (piece === 'bridge' && part !== 1) {
    const crest = part === 0 ? RAMP_LENGTH / TILE_SIZE : 1 - RAMP_LENGTH / TILE_SIZE;
    cuts[Math.round(crest * parts)] = crest;
  }
  return cuts;
}

function road(tile: Tile): Shapes {
  const shapes = new Shapes();
  const surface: Surface = (share, offset, lift) => {
    const point = roadPoint(tile, share, offset, lift);
    return { ...point, height: Math.max(0, point.height) };
  };
  const isDeck = tile.piece === 'bridge' && tile.part === 1;
  const foot = isDeck ? -DECK_THICKNESS : -BRIDGE_HEIGHT;
  const cuts = cutsOf(tile);
  for (let at = 1; at < cuts.length; at++) {
    const sweep = sweeper(shapes, surface, cuts[at - 1], cuts[at]);
    const striped = (colour: string, other: string = COLOURS.paint): string => (at % 2 ? colour : other);
    const kerb = tile.turn === 0 ? EDGE + 0.5 : EDGE + 2;
    const kerbColour = tile.turn === 0 ? COLOURS.paint : striped(COLOURS.kerb);
    const wallColour = striped(tile.turn === 0 ? COLOURS.barrier : COLOURS.kerb);
    sweep(striped(COLOURS.road), [-0.2, 0], [0.2, 0]);
    bothSides(sweep, tile.hasLoop ? striped(COLOURS.road, COLOURS.loop) : COLOURS.road, [0.2, 0], [EDGE, 0]);
    bothSides(sweep, kerbColour, [EDGE, 0], [kerb, 0]);
    bothSides(sweep, striped(COLOURS.verge, COLOURS.mown), [kerb, 0], [BARRIER_OFFSET, 0]);
    bothSides(sweep, wallColour, [BARRIER_OFFSET, 0], [BARRIER_OFFSET, WALL_HEIGHT]);
    bothSides(sweep, wallColour, [BARRIER_OFFSET, WALL_HEIGHT], [OUTSIDE, WALL_HEIGHT]);
    bothSides(sweep, COLOURS.concrete, [OUTSIDE, WALL_HEIGHT], [OUTSIDE, foot]);
    if (isDeck) sweep(COLOURS.concrete, [OUTSIDE, foot], [-OUTSIDE, foot]);
  }
  if (isDeck) addPiers(shapes, tile);
  return shapes;
}

/** They stand clear of a road that passes below. */
function addPiers(shapes: Shapes, tile: Tile): void {
  const height = BRIDGE_HEIGHT - DECK_THICKNESS;
  for (const share of [0.19, 0.81]) {
    for (const offset of [-25, 0, 25]) {
      const centre = { ...roadPoint(tile, share, offset), height: height / 2 };
      shapes.box(COLOURS.concrete, [3, height, 3], inScene(centre));
    }
  }
  for (const end of [0, 1]) {
    const surface: Surface = (drop, offset) => roadPoint(tile, end, offset, -drop);
    sweeper(shapes, surface, DECK_THICKNESS, BRIDGE_HEIGHT)(COLOURS.concrete, [-OUTSIDE, 0], [OUTSIDE, 0]);
  }
}

function loop(tile: Tile): { shapes: Shapes; glass: Shapes } {
  const [shapes, glass] = [new Shapes(), new Shapes()];
  const radius = LOOP_HEIGHT / 2;
  const surface: Surface = (share, offset, lift) => {
    const angle = 2 * Math.PI * share;
    const along = (radius - lift) * Math.sin(angle);
    return roadPoint(tile, 0.5 + along / TILE_SIZE, offset, radius - (radius - lift) * Math.cos(angle));
  };
  for (let part = 0; part < LOOP_PARTS; part++) {
    const stretch = [surface, part / LOOP_PARTS, (part + 1) / LOOP_PARTS] as const;
    const sweep = sweeper(shapes, ...stretch);
    const rail = part % 2 ? COLOURS.loop : COLOURS.paint;
    bothSides(sweep, rail, [EDGE, -0.6], [EDGE, 1]);
    bothSides(sweep, rail, [EDGE, 1], [EDGE + 1, 1]);
    bothSides(sweep, rail, [EDGE + 1, 1], [EDGE + 1, -0.6]);
    bothSides(sweep, COLOURS.loop, [EDGE + 1, -0.6], [EDGE, -0.6]);
    if (part < GLASS_PARTS || part >= LOOP_PARTS - GLASS_PARTS) {
      sweeper(glass, ...stretch)(COLOURS.loop, [-EDGE, 0.05], [EDGE, 0.05]);
    } else {
      sweep(part % 2 ? COLOURS.road : COLOURS.concrete, [-EDGE, 0], [EDGE, 0]);
      sweep(COLOURS.loop, [EDGE, -0.6], [-EDGE, -0.6]);
    }
  }
  for (const share of [0.25, 0.75]) {
    for (const side of [-1, 1]) {
      const centre = { ...surface(share, side * (EDGE + 1.4), 0), height: radius / 2 };
      shapes.box(COLOURS.concrete, [0.8, radius, 0.8], inScene(centre));
    }
  }
  return { shapes, glass };
}

function gantry(tile: Tile): Shapes {
  const shapes = new Shapes();
  const place = (along: number, offset: number, lift: number) =>
    inScene(roadPoint(tile, START_SHARE + along / TILE_SIZE, offset, lift));
  const chequer = (count: number): string => (count % 2 ? COLOURS.dark : COLOURS.paint);
  for (const side of [-1, 1]) shapes.box(COLOURS.kerb, [2, 18, 2], place(0, side * OUTSIDE, 9));
  for (const row of [0, 1]) {
    for (let at = 0; at < BARRIER_OFFSET; at++)
      shapes.box(chequer(row + at), [1, 2, 2], place(0, 2 * at + 1 - BARRIER_OFFSET, 14.5 + 2 * row));
    for (let at = 0; at < EDGE; at++)
      shapes.box(chequer(row + at), [2, 0.1, 2], place(2 * row - 1, 2 * at + 1 - EDGE, 0));
  }
  return shapes;
}

/** The track alone. Like tiles share a geometry, and each has its own mesh, so that distant ones are culled. */
export function trackModel(
  course: Course,
  materialOf: (look: Pick<MeshLambertMaterialParameters, 'name' | 'opacity'>) => Material,
): Group {
  const look = { vertexColors: true, side: DoubleSide };
  const solid = materialOf({ ...look, name: 'track' });
  const clearLook = { ...look, name: 'glass', transparent: true, opacity: 0.3, depthWrite: false };
  const clear = materialOf(clearLook);
  const track = Object.assign(new Group(), { name: 'racetrack' });
  const kit = new Map<string, BufferGeometry>();
  for (const tile of course.tiles) {
    const add = (name: string, kind: string, build: (tile: Tile) => Shapes, material = solid): void => {
      const atOrigin = { ...tile, entryX: 0, entryY: 0, directionX: 1, directionY: 0 };
      if (!kit.has(kind)) kit.set(kind, Object.assign(build(atOrigin).geometry(), { name: kind }));
      const mesh = Object.assign(new Mesh(kit.get(kind), material), { name });
      mesh.position.set(tile.entryX, 0, -tile.entryY);
      mesh.rotation.y = Math.atan2(tile.directionY, tile.directionX);
      track.add(mesh);
    };
    add(`tile-${tile.index}-${tile.piece}`, `${tile.piece}-${tile.part}`, road);
    if (tile.index === 0) add('start-gantry', 'gantry', gantry);
    if (!tile.hasLoop) continue;
    add(`ring-${tile.index}`, 'ring', (at) => loop(at).shapes);
    add(`glass-${tile.index}`, 'glass', (at) => loop(at).glass, clear);
  }
  return track;
}
