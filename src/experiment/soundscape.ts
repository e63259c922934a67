import { openBank } from '../audio/folder-bank.ts';
import type { Bank, Sound } from '../audio/sound.ts';
import { overviewOf } from '../audio/spectrogram.ts';
import { builtInBank } from '../audio/synth/bank.ts';
import type { Notify } from '../core/notices.ts';
import { keepingNotices } from '../core/notices.ts';
import { type OptionValues, parseOptions } from '../core/options.ts';
import type { Manor } from '../envs/manor/manor.ts';
import type { PlayerStyle } from '../evaluators/manor/playthrough/styles.ts';
import { walkedLine } from '../evaluators/manor/playthrough/walk.ts';
import { renderWalk, SOUNDSCAPE, type SoundscapeOptions, scoreRooms } from '../games/manor/soundscape.ts';
import { shareOptions } from './set-options.ts';
import type { SoundscapeRecord } from './soundscape-record.ts';

export interface SoundsRequest {
  /** A folder of WAV files, or `true` for the built-in bank. */
  readonly sounds?: string | boolean;
  /** A file from `sound train`, for the sounds of a folder that nobody has judged. */
  readonly ranker?: string;
  readonly set?: OptionValues;
  readonly notify?: Notify;
}

export interface SoundKit {
  readonly bank: Bank;
  readonly options: SoundscapeOptions;
  readonly notices: readonly string[];
  /** The options of the request that are not about sound. */
  readonly rest: OptionValues;
}

/** Go-Explore has a `selection` too; the value tells which is meant. */
function isAboutSound([key, value]: [string, unknown]): boolean {
  const name = key.toLowerCase();
  if (name === 'selection')
    return SOUNDSCAPE.options.selection.safeParse(String(value).toLowerCase()).success;
  return name.startsWith(`${SOUNDSCAPE.name}.`) || Object.hasOwn(SOUNDSCAPE.options, name);
}

export async function openSoundKit({ sounds, ranker, set = {}, notify }: SoundsRequest): Promise<SoundKit> {
  const entries = Object.entries(set);
  const [own] = shareOptions(Object.fromEntries(entries.filter(isAboutSound)), [SOUNDSCAPE]);
  const options = parseOptions(SOUNDSCAPE.name, SOUNDSCAPE.options, own);
  const { notify: note, notices } = keepingNotices(notify);
  if (typeof sounds !== 'string' && ranker !== undefined)
    note('The built-in bank has its own ranking, so --ranker is not used.');
  const bank = typeof sounds === 'string' ? await openBank(sounds, { ranker, notify: note }) : builtInBank();
  return {
    bank,
    options,
    notices,
    rest: Object.fromEntries(entries.filter((entry) => !isAboutSound(entry))),
  };
}

interface Walker {
  readonly gameOptions: OptionValues;
  /** Fixes the choice of sounds. */
  readonly seed: number;
  readonly playSeed: number;
  readonly notify?: Notify;
}

/** Gives each room a sound, and renders what a simulated player hears. */
export async function makeSoundscape(
  manor: Manor,
  { bank, options, notices }: SoundKit,
  { gameOptions, seed, playSeed, notify }: Walker,
): Promise<{ record: SoundscapeRecord; audio: Sound }> {
  const rooms = scoreRooms(manor, gameOptions.light as number, bank, options, seed);
  const reuse =
    rooms.length > bank.sounds.length
      ? [`There are ${rooms.length} rooms and ${bank.sounds.length} sounds, so some rooms share one.`]
      : [];
  for (const notice of reuse) notify?.(notice);
  const walk = walkedLine(manor, playSeed, { style: gameOptions.style as PlayerStyle });
  const audio = await renderWalk(manor, rooms, walk, options);
  const overview = overviewOf(audio);
  const tensions = new Map(rooms.map(({ room, tension }) => [room, tension]));
  const record = {
    bank: { name: bank.name, sounds: bank.sounds.length, credit: bank.credit },
    options,
    rooms: rooms.map(({ room, onPath, tension, rank, sound: { id, rankedBy, instrument } }) => ({
      room,
      onPath,
      tension,
      sound: id,
      rank,
      rankedBy,
      instrument,
    })),
    tension: overview.loudness.map(
      (_, column, { length }) =>
        tensions.get(walk[Math.floor(((column + 0.5) * walk.length) / length)].room) ?? 0,
    ),
    ...overview,
    notices: [...notices, ...reuse],
  };
  return { record, audio };
}
