import type { JSX } from 'preact';
import { doorways, type Manor, OUTSIDE } from '../../../play/scenery.ts';

interface Shape {
  floor: string;
  readonly tiles: [number, number][];
}

function trace({ width, tiles }: Manor): { shapes: Map<number, Shape>; walls: string } {
  const shapes = new Map<number, Shape>();
  let walls = '';
  for (const [tile, room] of tiles.entries()) {
    if (room === OUTSIDE) continue;
    const [x, y] = [tile % width, Math.floor(tile / width)];
    const shape = shapes.get(room) ?? { floor: '', tiles: [] };
    shapes.set(room, shape);
    shape.floor += `M${x} ${y}h1v1h-1z`;
    shape.tiles.push([x + 0.5, y + 0.5]);
    if (x === 0 || tiles[tile - 1] !== room) walls += `M${x} ${y}v1`;
    if (x === width - 1 || tiles[tile + 1] === OUTSIDE) walls += `M${x + 1} ${y}v1`;
    if (tiles[tile - width] !== room) walls += `M${x} ${y}h1`;
    if ((tiles[tile + width] ?? OUTSIDE) === OUTSIDE) walls += `M${x} ${y + 1}h1`;
  }
  return { shapes, walls };
}

/** The middle of a room, or its nearest tile where a bent room's middle lies outside it. */
function labelPlace({ tiles }: Shape): [number, number] {
  const [x, y] = [0, 1].map((axis) => tiles.reduce((sum, tile) => sum + tile[axis], 0) / tiles.length);
  const away = (tile: [number, number]): number => Math.max(Math.abs(tile[0] - x), Math.abs(tile[1] - y));
  const nearest = tiles.reduce((best, tile) => (away(tile) < away(best) ? tile : best));
  return away(nearest) <= 0.5 ? [x, y] : nearest;
}

function marksOf({ start, objective, monsters, lights, items }: Manor, room: number): string {
  return Object.entries({ S: [start], O: [objective], M: monsters, L: lights, I: items })
    .flatMap(([mark, rooms]) => (rooms.includes(room) ? mark : []))
    .join('');
}

interface Props {
  readonly manor: Manor;
  readonly picked: number;
  onPick(room: number): void;
}

/** For the mouse. The keyboard picks a room from the list beside it. */
export function ManorPlan({ manor, picked, onPick }: Props): JSX.Element {
  const { width, height } = manor;
  const { shapes, walls } = trace(manor);
  const doors = doorways(manor).map(([, tile], index, all) => {
    const [x, y] = [tile % width, Math.floor(tile / width)];
    return tile - all[index][0] === width ? `M${x + 0.1} ${y}h.8` : `M${x} ${y + 0.1}v.8`;
  });
  return (
    <svg
      class="edit-plan"
      viewBox={`-.2 -.2 ${width + 0.4} ${height + 0.4}`}
      role="img"
      aria-label="Plan of the manor"
    >
      {[...shapes].map(([room, { floor }]) => (
        <path
          key={room}
          d={floor}
          data-room={room}
          class={room === picked ? 'edit-room picked' : 'edit-room'}
          onPointerDown={() => onPick(room)}
        />
      ))}
      <path class="edit-walls" d={walls} />
      <path class="edit-doors" d={doors.join('')} />
      {[...shapes].map(([room, shape]) => {
        const [x, y] = labelPlace(shape);
        return (
          <text key={room} x={x} y={y}>
            {room}
            <tspan x={x} dy=".7">
              {marksOf(manor, room)}
            </tspan>
          </text>
        );
      })}
    </svg>
  );
}
