import { type Floor, type Manor, OUTSIDE } from './manor.ts';
import { makePlot, type Plot, type PlotSize } from './plot.ts';

export interface Furniture {
  readonly name: string;
  readonly monster?: boolean;
  readonly light?: boolean;
  readonly item?: boolean;
}

export const PATH_FURNITURE: readonly Furniture[] = [
  { name: 'leave empty' },
  { name: 'add light', light: true },
  { name: 'add monster', monster: true },
  { name: 'add monster and light', monster: true, light: true },
];

export const BRANCH_FURNITURE: readonly Furniture[] = [
  { name: 'branch with item', item: true },
  { name: 'branch with guarded item', item: true, monster: true },
  { name: 'branch with light', light: true },
];

/** A manor in the making. Drafts are never changed, only replaced, so one serves as its own snapshot. */
export interface Draft {
  readonly seed: number;
  readonly steps: number;
  /** The boxes of the whole path: those chosen so far, then one way to finish it. */
  readonly way: readonly number[];
  /** For each furnished room of the path, its index in `PATH_FURNITURE`. */
  readonly furniture: readonly number[];
  /** In the last furnished room. */
  readonly tension: number;
  readonly branches: readonly { readonly from: number; readonly box: number; readonly furniture: number }[];
  /** Why the draft was given up. */
  readonly fault?: string;
}

/** What an episode builds on. */
export interface Ground extends Pick<Plot, 'neighbours' | 'way'> {
  manorOf(draft: Draft): Manor;
}

/** A draft's rooms, numbered along the path and then by branch. */
export interface Layout extends Pick<Manor, 'monsters' | 'lights' | 'items'> {
  readonly roomOfBox: number[];
  readonly doors: [number, number][];
}

/** Unused boxes stay outside, become further rooms of a branch, or make the smallest room beside them larger. */
function shareOutSpareBoxes(
  plot: Plot,
  roomOfBox: number[],
  pathLength: number,
  doors: [number, number][],
): void {
  const areas: number[] = [];
  const areaOf = (box: number): number => plot.boxes[box].width * plot.boxes[box].height;
  roomOfBox.forEach((room, box) => {
    if (room !== OUTSIDE) areas[room] = areaOf(box);
  });
  for (let changed = true; changed; ) {
    changed = false;
    for (let box = 0; box < roomOfBox.length; box++) {
      if (roomOfBox[box] !== OUTSIDE || plot.garden[box]) continue;
      let host = OUTSIDE;
      for (const next of plot.neighbours[box]) {
        const room = roomOfBox[next.box];
        if (room !== OUTSIDE && (host === OUTSIDE || areas[room] < areas[host])) host = room;
      }
      if (host === OUTSIDE) continue;
      const room = host < pathLength ? host : areas.length;
      if (room !== host) doors.push([host, room]);
      roomOfBox[box] = room;
      areas[room] = (areas[room] ?? 0) + areaOf(box);
      changed = true;
    }
  }
}

/** Rooms of the path that the draft has not reached yet are empty. */
export function layoutOf({ way, furniture, branches }: Draft, boxes: number): Layout {
  const roomOfBox = new Array<number>(boxes).fill(OUTSIDE);
  const doors: [number, number][] = [];
  const monsters: number[] = [];
  const lights: number[] = [];
  const items: number[] = [];
  const addRoom = (room: number, box: number, from: number, contents?: Furniture): void => {
    roomOfBox[box] = room;
    if (from >= 0) doors.push([from, room]);
    if (contents?.monster) monsters.push(room);
    if (contents?.light) lights.push(room);
    if (contents?.item) items.push(room);
  };
  for (let room = 0; room < way.length; room++) {
    addRoom(room, way[room], room - 1, room < furniture.length ? PATH_FURNITURE[furniture[room]] : undefined);
  }
  for (const [index, branch] of branches.entries())
    addRoom(way.length + index, branch.box, branch.from, BRANCH_FURNITURE[branch.furniture]);
  return { roomOfBox, doors, monsters, lights, items };
}

/** The whole manor that a draft stands for. The floor has a box where a manor has a room. */
function manorOf(draft: Draft, plot: Plot, { width, height, tiles: boxes }: Floor): Manor {
  const { way } = draft;
  const { roomOfBox, doors, monsters, lights, items } = layoutOf(draft, plot.boxes.length);
  shareOutSpareBoxes(plot, roomOfBox, way.length, doors);
  const tiles = boxes.map((box) => (box === OUTSIDE ? OUTSIDE : roomOfBox[box]));
  return { width, height, tiles, doors, start: 0, objective: way.length - 1, monsters, lights, items };
}

function floorOf({ boxes }: Plot, { width, height }: PlotSize): Floor {
  const tiles = new Array<number>(width * height).fill(OUTSIDE);
  boxes.forEach((box, index) => {
    for (let y = box.y; y < box.y + box.height; y++) {
      for (let x = box.x; x < box.x + box.width; x++) tiles[y * width + x] = index;
    }
  });
  return { width, height, tiles };
}

export function emptyGround(size: PlotSize, seed: number): Ground {
  const plot = makePlot(size, seed);
  const floor = floorOf(plot, size);
  return { neighbours: plot.neighbours, way: plot.way, manorOf: (draft) => manorOf(draft, plot, floor) };
}
