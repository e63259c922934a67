import { z } from 'zod';
import { resampleSound } from '../../audio/resample.ts';
import { asLoop } from '../../audio/sonify/loop.ts';
import type { Bank, BankSound } from '../../audio/sound.ts';
import { encodeWav } from '../../audio/wav.ts';
import { InputError } from '../../core/errors.ts';
import { parseManor } from '../../envs/manor/parse.ts';
import { DEFAULT_LIGHT_RELIEF } from '../../envs/manor/tension.ts';
import { openingsOf, SOUNDSCAPE, scoreRooms } from '../../games/manor/soundscape.ts';
import { method } from './method.ts';
import type { Workspace } from './workspace.ts';

/** A loop is at most 1.8 MB as base64, so the kept ones take under 60 MB. */
const LOOP = { rate: 22_050, seconds: 30, kept: 32 };

async function bankOf({ sounds }: Workspace): Promise<Bank> {
  if (sounds === undefined) return (await import('../../audio/synth/bank.ts')).builtInBank();
  return (await import('../../audio/folder-bank.ts')).openBank(sounds);
}

/** By sound, the least recently asked for first. */
const keptLoops = (): Map<BankSound, Promise<string>> => new Map();

async function encodeLoop(sound: BankSound): Promise<string> {
  const { rate, samples } = await sound.load();
  const opening = { rate, samples: samples.subarray(0, LOOP.seconds * rate) };
  const loop = asLoop(rate > LOOP.rate ? resampleSound(opening, LOOP.rate) : opening);
  return Buffer.from(encodeWav(loop)).toString('base64');
}

export const SOUND_METHODS = {
  /** Each room's sound, by its rank in the bank (a file's name could tell a participant too much), and how to mix them. */
  'sound.rooms': method(
    'anyone',
    z.object({ manor: z.unknown(), condition: z.enum(['ranked', 'random', 'none']), seed: z.int() }),
    async ({ manor: content, condition, seed }, { workspace }) => {
      const manor = parseManor(content);
      const options = z
        .object(SOUNDSCAPE.options)
        .parse(condition === 'random' ? { selection: 'random', allocation: 'random' } : {});
      const scored =
        condition === 'none'
          ? []
          : scoreRooms(manor, DEFAULT_LIGHT_RELIEF, await workspace.once(bankOf), options, seed);
      return {
        rooms: scored.map(({ room, rank }) => ({ room, rank })),
        openings: openingsOf(manor),
        mixing: { fade: options.fade, earshot: options.earshot },
      };
    },
  ),

  'sound.loop': method('anyone', z.object({ rank: z.int().min(1) }), async ({ rank }, { workspace }) => {
    const { sounds } = await workspace.once(bankOf);
    const sound = sounds.at(rank - 1);
    if (!sound) throw new InputError(`The bank has no sound ${rank}. Give 1 to ${sounds.length}.`);
    const loops = workspace.once(keptLoops);
    const loop = loops.get(sound) ?? encodeLoop(sound);
    loops.delete(sound);
    loops.set(sound, loop);
    if (loops.size > LOOP.kept) loops.delete(loops.keys().next().value as BankSound);
    loop.catch(() => loops.delete(sound));
    return { wav: await loop };
  }),
};
