import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { type OptionValues, parseOptions } from '../../core/options.ts';
import type { Sound } from '../sound.ts';
import { echo, reverb, sweep, wrapTail } from './delays.ts';
import { Filter } from './filter.ts';
import { pitchShift } from './pitch-shift.ts';

export interface Effect {
  readonly name: string;
  readonly description: string;
  readonly options: z.ZodRawShape;
  /** Checks the options, and gives the function that does the work. Its result may pass full scale. */
  prepare(given: OptionValues): (sound: Sound) => Float32Array;
}

function effect<Shape extends z.ZodRawShape>(
  name: string,
  description: string,
  options: Shape,
  apply: (sound: Sound, values: z.output<z.ZodObject<Shape>>) => Float32Array,
): Effect {
  const prepare: Effect['prepare'] = (given) => {
    const values = parseOptions(name, options, given);
    return (sound) => apply(sound, values);
  };
  return { name, description, options, prepare };
}

const amount = (least: number, most: number, usual: number, meaning: string): z.ZodDefault<z.ZodNumber> =>
  z.number().min(least).max(most).default(usual).describe(meaning);
const mix = (usual: number): z.ZodDefault<z.ZodNumber> => amount(0, 1, usual, 'the share of changed sound');
const loop = z.boolean().default(false).describe('keep the length, and lay the tail over the start');

const withTail = (samples: Float32Array, sound: Sound, looped: boolean): Float32Array =>
  looped ? wrapTail(samples, sound.samples.length) : samples;

function filterEffect(response: 'low' | 'high', description: string, usualHz: number): Effect {
  const name = `${response}-pass`;
  const options = { hz: amount(10, 96_000, usualHz, 'where the level is down by 3 dB') };
  return effect(name, description, options, ({ rate, samples }, { hz }) => {
    if (hz >= rate / 2)
      throw new InputError(
        `The option hz of ${name} cannot be ${hz} for a sound sampled at ${rate} Hz. Give a number below ${rate / 2}.`,
      );
    const filter = new Filter(response, hz / rate);
    return samples.map((sample) => filter.next(sample));
  });
}

export const EFFECTS: readonly Effect[] = [
  effect(
    'reverb',
    'the ring of a large room',
    { seconds: amount(0.1, 30, 2, 'the time to fall by 60 dB'), mix: mix(0.4), loop },
    (sound, values) => withTail(reverb(sound, values.seconds, values.mix), sound, values.loop),
  ),
  effect(
    'echo',
    'repeats that die away',
    {
      delay: amount(1, 5000, 300, 'milliseconds between repeats'),
      decay: amount(0, 0.9, 0.5, 'the level of each repeat against the last'),
      loop,
    },
    (sound, values) => withTail(echo(sound, values.delay, values.decay), sound, values.loop),
  ),
  effect(
    'chorus',
    'several slightly detuned copies',
    {
      voices: z.int().min(1).max(8).default(3).describe('the number of copies'),
      delay: amount(5, 100, 20, 'the shortest delay, in milliseconds'),
      depth: amount(0, 20, 4, 'how far the delay swings, in milliseconds'),
      hz: amount(0.01, 10, 0.8, 'swings a second'),
      mix: mix(0.5),
    },
    sweep,
  ),
  effect(
    'flanger',
    'notches that sweep up and down',
    {
      delay: amount(0.1, 20, 1, 'the shortest delay, in milliseconds'),
      depth: amount(0, 20, 3, 'how far the delay swings, in milliseconds'),
      hz: amount(0.01, 10, 0.25, 'swings a second'),
      mix: mix(0.5),
    },
    sweep,
  ),
  filterEffect('low', 'muffles the sound', 1000),
  filterEffect('high', 'thins the sound', 500),
  effect(
    'pitch-shift',
    'another pitch at the same length',
    { semitones: amount(-24, 24, -5, 'up if positive, down if negative') },
    (sound, { semitones }) => pitchShift(sound, semitones),
  ),
];
