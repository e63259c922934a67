import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { type Manor, roomsOf, sharedWalls, wallKey } from '../../../play/scenery.ts';
import { ManorPlan } from './manor-plan.tsx';

const THINGS = [
  ['monsters', 'Monster'],
  ['lights', 'Light'],
  ['items', 'Item'],
] as const;

export function ManorEditor({
  manor,
  onChange,
}: {
  manor: Manor;
  onChange(manor: Manor): void;
}): JSX.Element {
  const [picked, pick] = useState(manor.start);
  const rooms = roomsOf(manor);
  const room = rooms.includes(picked) ? picked : manor.start;
  const walls = sharedWalls(manor);
  const toggle = (label: string, on: boolean, change: Partial<Manor> | undefined): JSX.Element => (
    <button
      key={label}
      type="button"
      aria-pressed={on}
      onClick={() => change && onChange({ ...manor, ...change })}
    >
      {label}
    </button>
  );
  // Taking the other's room swaps the two, so that there is still a way to walk.
  const role = (label: string, key: 'start' | 'objective', other: 'start' | 'objective'): JSX.Element =>
    toggle(
      label,
      manor[key] === room,
      manor[key] === room
        ? undefined
        : { [key]: room, [other]: manor[other] === room ? manor[key] : manor[other] },
    );
  return (
    <>
      <ManorPlan manor={manor} picked={room} onPick={pick} />
      <p class="note">S start, O objective, M monster, L light, I item. Doors are orange.</p>
      <div class="row">
        <select aria-label="Room" value={room} onChange={(event) => pick(Number(event.currentTarget.value))}>
          {rooms.map((id) => (
            <option key={id} value={id}>
              Room {id}
            </option>
          ))}
        </select>
        {THINGS.map(([key, label]) => {
          const has = manor[key].includes(room);
          return toggle(label, has, {
            [key]: has ? manor[key].filter((id) => id !== room) : [...manor[key], room],
          });
        })}
        {role('Start', 'start', 'objective')}
        {role('Objective', 'objective', 'start')}
      </div>
      <div class="row">
        {rooms
          .filter((other) => walls.has(wallKey(room, other)))
          .map((other) => {
            const rest = manor.doors.filter((door) => wallKey(...door) !== wallKey(room, other));
            const has = rest.length < manor.doors.length;
            return toggle(`Door to ${other}`, has, { doors: has ? rest : [...rest, [room, other]] });
          })}
      </div>
    </>
  );
}
