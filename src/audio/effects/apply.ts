import { findByName, InputError, quote } from '../../core/errors.ts';
import { peakOf, type Sound } from '../sound.ts';
import { EFFECTS } from './effects.ts';

const MOST_EFFECTS = 16;
const CEILING = 0.99;

function parseEffect(text: string): (sound: Sound) => Float32Array {
  const [name, ...settings] = text.split(/[:,]/);
  const effect = findByName('effect', name, EFFECTS);
  const given = new Map<string, string>();
  for (const setting of settings) {
    const parts = setting.split('=');
    const key = parts[0].trim().toLowerCase();
    if (parts.length !== 2)
      throw new InputError(
        `Cannot read ${quote(setting)} in the effect ${quote(text)}. Write key=value with a decimal point, as in echo:delay=250,decay=0.4.`,
      );
    if (given.has(key)) throw new InputError(`${effect.name} is given ${quote(key)} twice. Keep one.`);
    given.set(key, parts[1]);
  }
  return effect.prepare(Object.fromEntries(given));
}

function withoutClipping(samples: Float32Array): Float32Array {
  const peak = peakOf(samples);
  return peak > 1 ? samples.map((sample) => (sample * CEILING) / peak) : samples;
}

/** Applies a chain such as `reverb:seconds=3+low-pass:hz=800`. A result that would clip is turned down. */
export function applyEffects(sound: Sound, spec: string): Sound {
  // The plus of `semitones=+3` is a sign.
  const parts = spec.split(/\+(?![\d.])/);
  if (parts.length > MOST_EFFECTS)
    throw new InputError(`The chain has ${parts.length} effects. Give at most ${MOST_EFFECTS}.`);
  const { rate } = sound;
  const changed = parts.map(parseEffect).reduce((samples, apply) => apply({ rate, samples }), sound.samples);
  return { rate, samples: withoutClipping(changed) };
}
