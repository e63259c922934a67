import { resampleSound } from '../../audio/resample.ts';
import { asLoop } from '../../audio/sonify/loop.ts';
import { MIXING_OPTIONS, type Opening, roomGains } from '../../audio/sonify/mixing.ts';
import { RENDER_RATE, renderMix } from '../../audio/sonify/render.ts';
import { type RoomToScore, SONIFY_OPTIONS, sonify } from '../../audio/sonify/sonify.ts';
import type { Bank, BankSound, Sound } from '../../audio/sound.ts';
import type { Options } from '../../core/game.ts';
import type { Manor } from '../../envs/manor/manor.ts';
import { routesOf, wayTo } from '../../envs/manor/routes.ts';
import { tensionByRoom } from '../../envs/manor/tension.ts';
import { doorways } from '../../envs/manor/walls.ts';
import type { WalkedPoint } from '../../evaluators/manor/playthrough/walk.ts';

export const SOUNDSCAPE = {
  name: 'sound',
  description: "How a manor's rooms get their sounds, and how these are mixed.",
  options: { ...SONIFY_OPTIONS, ...MIXING_OPTIONS },
};
export type SoundscapeOptions = Options<typeof SOUNDSCAPE.options>;

export interface ScoredRoom extends RoomToScore {
  readonly sound: BankSound;
  /** The sound's place in its bank, from 1 for the most tense. */
  readonly rank: number;
}

/** Each room that can be reached, with its sound: the critical path in order, then the branches. */
export function scoreRooms(
  manor: Manor,
  light: number,
  bank: Bank,
  options: SoundscapeOptions,
  seed: number,
): ScoredRoom[] {
  const routes = routesOf(manor);
  const tensions = tensionByRoom(manor, routes, light);
  const rooms = [...new Set([...routes.path, ...routes.reachable])].map((room, at) => ({
    room,
    tension: tensions.get(room) as number,
    onPath: at < routes.path.length,
    depth: wayTo(room, routes.previous).length - 1,
  }));
  const sounds = sonify(rooms, bank.sounds, options, seed);
  return rooms.map((room) => {
    const sound = sounds.get(room.room) as BankSound;
    return { ...room, sound, rank: bank.sounds.indexOf(sound) + 1 };
  });
}

export function openingsOf(manor: Manor): Opening[] {
  const { width, doors } = manor;
  return doorways(manor).map(([first, second], door) => ({
    rooms: doors[door],
    x: ((first % width) + (second % width) + 1) / 2,
    y: (Math.floor(first / width) + Math.floor(second / width) + 1) / 2,
  }));
}

/** What a player hears along a walk. Only the sounds of rooms within earshot are loaded. */
export async function renderWalk(
  manor: Manor,
  rooms: readonly ScoredRoom[],
  walk: readonly WalkedPoint[],
  options: SoundscapeOptions,
): Promise<Sound> {
  const openings = openingsOf(manor);
  const points = walk.map((point) => ({ time: point.time, gains: roomGains(point, openings, options) }));
  const heard = new Set(points.flatMap(({ gains }) => [...gains.keys()]));
  const longest = walk[walk.length - 1].time + 1;
  const loops = new Map<BankSound, Sound>();
  const byRoom = new Map<number, Sound>();
  for (const { room, sound } of rooms.filter(({ room }) => heard.has(room))) {
    if (!loops.has(sound)) {
      const { rate, samples } = await sound.load();
      loops.set(
        sound,
        asLoop(resampleSound({ rate, samples: samples.subarray(0, Math.ceil(longest * rate)) }, RENDER_RATE)),
      );
    }
    byRoom.set(room, loops.get(sound) as Sound);
  }
  return renderMix(points, byRoom);
}
