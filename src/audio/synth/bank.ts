import { Random } from '../../core/random.ts';
import type { Bank, BankSound, Sound } from '../sound.ts';
import { INSTRUMENTS, type Instrument } from './instruments.ts';
import { LoopBuffer, RATE } from './loop-buffer.ts';

const SOUNDS_EACH = 5;
/** Semitones from the A of the same octave. One scale, so that neighbouring rooms share a key. */
const NOTES = { C: -9, D: -7, E: -5, F: -4, G: -2, A: 0, B: 2 };

function synthesise(instrument: Instrument, hz: number, tension: number, random: Random): Sound {
  const loop = new LoopBuffer(4.1 + 2.4 * random.next() + 1.5 * (1 - tension), random);
  instrument.play(loop, { hz, tension, random });
  loop.colour(600 * 16 ** tension, 35 + 30 * random.next(), 0.8 * tension ** 2);
  loop.setLevel(-30 + 16 * tension);
  return { rate: RATE, samples: loop.samples };
}

function soundsOf(instrument: Instrument, seed: number): BankSound[] {
  const random = new Random(seed, 'bank', instrument.name);
  const [least, most] = instrument.range;
  const notes = random.shuffled(Object.entries(NOTES)).slice(0, SOUNDS_EACH);
  return notes.map(([note, semitones], step) => {
    const tension = least + ((most - least) * (step + 0.4 * random.next())) / (SOUNDS_EACH - 0.6);
    const octave = instrument.octave + Number(tension > 0.5);
    const hz = 440 * 2 ** (octave - 4 + semitones / 12);
    const id = `${instrument.name}-${note.toLowerCase()}${octave}`;
    return {
      id,
      instrument: instrument.name,
      note,
      octave,
      score: Number(tension.toFixed(4)),
      rankedBy: 'model',
      load: async () => synthesise(instrument, hz, tension, new Random(seed, 'bank', id)),
    };
  });
}

/** Looping drones and stings, made when loaded. A sound's score is the tension that it is synthesised with. */
export function builtInBank(seed = 1): Bank {
  const sounds = INSTRUMENTS.flatMap((instrument) => soundsOf(instrument, seed));
  return { name: 'built-in', sounds: sounds.sort((a, b) => b.score - a.score) };
}
