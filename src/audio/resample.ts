import { InputError } from '../core/errors.ts';
import { joined, type Sound } from './sound.ts';

/** Half the filter's length, in samples of the lower rate. */
const REACH = 24;
/** The cut-off as a share of the lower Nyquist frequency, so that the slope ends before it. */
const CUTOFF = 0.9;
/** Enough to place every sample exactly between the usual rates. Others are within 1/2560 of a sample. */
const MOST_PHASES = 1280;
const BLOCK = 2 ** 16;

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

/** A Blackman-windowed sinc, centred `fraction` of a sample after tap `half - 1`. */
function lowPass(half: number, cutoff: number, fraction: number): Float64Array {
  const taps = Float64Array.from({ length: 2 * half }, (_, tap) => {
    const angle = Math.PI * (tap - half + 1 - fraction);
    const window = 0.42 + 0.5 * Math.cos(angle / half) + 0.08 * Math.cos((2 * angle) / half);
    return window * (angle === 0 ? cutoff : Math.sin(cutoff * angle) / angle);
  });
  const sum = taps.reduce((total, tap) => total + tap);
  return taps.map((tap) => tap / sum);
}

/** Changes the rate of audio that arrives in blocks. How it is split makes no difference. */
export class Resampler {
  private readonly from: number;
  private readonly to: number;
  private readonly half: number;
  private readonly phases: number;
  private readonly filters: Float64Array[] = [];
  private pending: Float32Array;
  private dropped = 0;
  private received = 0;
  private made = 0;

  constructor(from: number, to: number) {
    if (![from, to].every((rate) => Number.isFinite(rate) && rate >= 1))
      throw new InputError(`Cannot resample from ${from} to ${to} Hz. Give rates of 1 Hz or more.`);
    this.from = from;
    this.to = to;
    this.half = Math.ceil(REACH * Math.max(1, from / to));
    this.phases = Math.min(MOST_PHASES, Math.round(to / gcd(from, to)));
    this.pending = new Float32Array(this.half - 1);
  }

  push(block: Float32Array): Float32Array {
    this.received += block.length;
    return this.filter(block, Math.floor(((this.received - this.half - 1) * this.to) / this.from));
  }

  /** The last samples, which were waiting for what follows them. */
  finish(): Float32Array {
    return this.filter(new Float32Array(this.half + 1), Math.ceil((this.received * this.to) / this.from));
  }

  private filter(block: Float32Array, total: number): Float32Array {
    const { from, to, half, phases, filters, made, dropped } = this;
    const input = joined(this.pending, block);
    const output = new Float32Array(Math.max(0, total - made));
    for (let at = 0; at < output.length; at++) {
      const position = ((made + at) * from) / to;
      const whole = Math.floor(position);
      const phase = Math.round((position - whole) * phases);
      filters[phase] ??= lowPass(half, CUTOFF * Math.min(1, to / from), phase / phases);
      const taps = filters[phase];
      const first = (whole - dropped) | 0;
      let even = 0;
      let odd = 0;
      for (let tap = 0; tap < taps.length; tap += 2) {
        even += taps[tap] * input[first + tap];
        odd += taps[tap + 1] * input[first + tap + 1];
      }
      output[at] = even + odd;
    }
    this.made += output.length;
    this.dropped = Math.floor((this.made * from) / to);
    this.pending = input.subarray(this.dropped - dropped);
    return output;
  }
}

/** The sound at another rate, without the frequencies that the lower rate cannot hold. */
export function resampleSound(sound: Sound, rate: number): Sound {
  if (sound.rate === rate) return sound;
  const resampler = new Resampler(sound.rate, rate);
  const samples = new Float32Array(Math.ceil((sound.samples.length * rate) / sound.rate));
  let filled = 0;
  for (let at = 0; at < sound.samples.length; at += BLOCK) {
    const block = resampler.push(sound.samples.subarray(at, at + BLOCK));
    samples.set(block, filled);
    filled += block.length;
  }
  samples.set(resampler.finish(), filled);
  return { rate, samples };
}
