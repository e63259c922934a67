import type { Sound } from '../sound.ts';

/** Echoes and reverberation run on until they have fallen by 60 dB. */
const FADED = 0.001;
/** Comb and all-pass delays of Schroeder's reverberator, chosen to share no rhythm. */
const COMB_MS = [23.3, 26.9, 29.3, 31.7, 35.3, 37.9, 41.3, 44.9];
const ALL_PASS_MS = [7.1, 3.7, 1.3];
const DIFFUSION = 0.6;

const samplesIn = (ms: number, rate: number): number => Math.max(1, Math.round((ms * rate) / 1000));

/** Lays whatever runs past `length` over the start, as when the sound plays in a loop. */
export function wrapTail(samples: Float32Array, length: number): Float32Array {
  const wrapped = new Float32Array(length);
  for (let at = 0; at < samples.length; at++) wrapped[at % length] += samples[at];
  return wrapped;
}

export function echo({ rate, samples }: Sound, ms: number, decay: number): Float32Array {
  const delay = samplesIn(ms, rate);
  const result = new Float32Array(samples.length + delay * Math.ceil(Math.log(FADED) / Math.log(decay)));
  result.set(samples);
  for (let at = delay; at < result.length; at++) result[at] += decay * result[at - delay];
  return result;
}

export function reverb({ rate, samples }: Sound, seconds: number, mix: number): Float32Array {
  const result = new Float32Array(samples.length + Math.ceil(seconds * rate));
  COMB_MS.forEach((ms, comb) => {
    const line = new Float32Array(samplesIn(ms, rate));
    const feedback = FADED ** (line.length / rate / seconds);
    // Keeps the power of the wet sound the same at any decay time.
    const gain = (-1) ** comb * mix * Math.sqrt((1 - feedback ** 2) / COMB_MS.length);
    for (let at = 0; at < result.length; at++) {
      const slot = at % line.length;
      result[at] += gain * line[slot];
      line[slot] = (at < samples.length ? samples[at] : 0) + feedback * line[slot];
    }
  });
  for (const ms of ALL_PASS_MS) {
    const line = new Float32Array(samplesIn(ms, rate));
    for (let at = 0; at < result.length; at++) {
      const slot = at % line.length;
      const fed = result[at] + DIFFUSION * line[slot];
      result[at] = line[slot] - DIFFUSION * fed;
      line[slot] = fed;
    }
  }
  for (let at = 0; at < samples.length; at++) result[at] += (1 - mix) * samples[at];
  return result;
}

interface Sweep {
  readonly delay: number;
  readonly depth: number;
  readonly hz: number;
  readonly mix: number;
  readonly voices?: number;
}

/** Mixes in copies whose delay swings from `delay` to `delay + depth` ms: a flanger or a chorus. */
export function sweep({ rate, samples }: Sound, { delay, depth, hz, mix, voices = 1 }: Sweep): Float32Array {
  const result = samples.map((sample) => (1 - mix) * sample);
  for (let voice = 0; voice < voices; voice++) {
    for (let at = 0; at < samples.length; at++) {
      const swing = Math.sin(Math.PI * ((hz * at) / rate + voice / voices)) ** 2;
      const source = at - ((delay + depth * swing) * rate) / 1000;
      if (source < 0) continue;
      const whole = Math.floor(source);
      const copy = samples[whole] + (source - whole) * (samples[whole + 1] - samples[whole]);
      result[at] += (mix / voices) * copy;
    }
  }
  return result;
}
