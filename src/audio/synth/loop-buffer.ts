import type { Random } from '../../core/random.ts';
import { Filter } from '../effects/filter.ts';

export const RATE = 44_100;
const TURN = 2 * Math.PI;
const TABLE = 2048;
/** Slow changes are worked out once in this many samples. */
const BLOCK = 32;
const SETTLING = 256 * BLOCK;
const HIGHEST_HZ = 12_000;

/** A value at each place in the loop, from 0 to 1. It must end where it starts. */
type Curve = (place: number) => number;

/** One cycle of a wave, from the strength of each harmonic. */
export function waveOf(hz: number, strength: (harmonic: number) => number): Float32Array {
  const wave = new Float32Array(TABLE + 1);
  const sine = wave.map((_, at) => Math.sin((TURN * at) / TABLE));
  for (let harmonic = 1; harmonic <= Math.min(64, HIGHEST_HZ / hz); harmonic++) {
    const level = strength(harmonic);
    // Phases that grow with the square keep the peaks low.
    const phase = 37 * harmonic ** 2;
    for (let at = 0; at <= TABLE; at++) wave[at] += level * sine[(at * harmonic + phase) % TABLE];
  }
  return wave;
}

/** Audio whose end joins its start: tones fit whole cycles, and tails wrap round. */
export class LoopBuffer {
  readonly samples: Float32Array;
  readonly seconds: number;
  readonly #random: Random;

  constructor(seconds: number, random: Random) {
    this.samples = new Float32Array(BLOCK * Math.floor((seconds * RATE) / BLOCK));
    this.seconds = this.samples.length / RATE;
    this.#random = random;
  }

  /** Swings between 1 - depth and 1, at about `hz`. */
  swell(hz: number, depth: number): Curve {
    const [cycles, phase] = [this.#cycles(hz), this.#random.next()];
    return (place) => 1 - depth * (0.5 + 0.5 * Math.sin(TURN * (cycles * place + phase)));
  }

  /** A held tone. `vibrato` is a share of its frequency. */
  tone(wave: Float32Array, hz: number, level: Curve, vibrato = 0, vibratoHz = 5): void {
    const { samples } = this;
    const [cycles, start] = [this.#cycles(hz), 100 + this.#random.next()];
    const wobble = this.swell(vibratoHz, 2);
    const phaseAt: Curve = (place) =>
      TABLE * (start + cycles * place + ((vibrato * hz) / (TURN * vibratoHz)) * wobble(place));
    for (let first = 0; first < samples.length; first += BLOCK) {
      const [from, to] = [first / samples.length, (first + BLOCK) / samples.length];
      let phase = phaseAt(from);
      let gain = level(from);
      const step = (phaseAt(to) - phase) / BLOCK;
      const slope = (level(to) - gain) / BLOCK;
      for (let at = first; at < first + BLOCK; at++, phase += step, gain += slope) {
        const whole = Math.floor(phase);
        const index = whole & (TABLE - 1);
        samples[at] += gain * (wave[index] + (phase - whole) * (wave[index + 1] - wave[index]));
      }
    }
  }

  /** A struck partial that falls by 60 dB in `decay` seconds. */
  strike(place: number, hz: number, level: number, decay: number): void {
    if (hz > HIGHEST_HZ) return;
    const { samples } = this;
    const [angle, radius] = [(TURN * hz) / RATE, 0.001 ** (1 / (decay * RATE))];
    const [pull, drag] = [2 * radius * Math.cos(angle), radius ** 2];
    let now = 0;
    let before = -level * Math.sin(angle);
    let at = Math.floor(place * samples.length) % samples.length;
    for (let age = 0; age < decay * RATE; age++) {
      samples[at] += age < 256 ? (now * age) / 256 : now;
      const next = pull * now - drag * before;
      before = now;
      now = next;
      if (++at === samples.length) at = 0;
    }
  }

  /** A band of noise whose centre moves. */
  noise(hz: Curve, q: number, level: Curve): void {
    const { samples } = this;
    const white = new Float32Array(samples.length);
    for (let at = 0; at < white.length; at++) white[at] = this.#random.next() - 0.5;
    const filter = new Filter('band', hz(0) / RATE, q);
    // The filter hears the end first, so that it starts in the state in which it will finish.
    for (let block = -SETTLING; block < samples.length; block += BLOCK) {
      const first = (block + samples.length) % samples.length;
      const place = first / samples.length;
      filter.tune(hz(place) / RATE);
      const gain = block < 0 ? 0 : level(place);
      for (let at = first; at < first + BLOCK; at++) samples[at] += gain * filter.next(white[at]);
    }
  }

  /** Dulls what lies above `cutoffHz`, and flutters the level fast enough to sound rough. */
  colour(cutoffHz: number, flutterHz: number, depth: number): void {
    const { samples } = this;
    const filter = new Filter('low', cutoffHz / RATE);
    for (const sample of samples.subarray(-SETTLING)) filter.next(sample);
    const step = (TURN * this.#cycles(flutterHz)) / samples.length;
    for (let at = 0; at < samples.length; at++)
      samples[at] = filter.next(samples[at]) * (1 + depth * Math.sin(step * at));
  }

  /** Sets the RMS level, and rounds off the peaks so that none reaches full scale. */
  setLevel(decibels: number): void {
    const { samples } = this;
    let power = 0;
    for (let at = 0; at < samples.length; at++) power += samples[at] ** 2;
    const gain = 10 ** (decibels / 20) / Math.sqrt(power / samples.length);
    for (let at = 0; at < samples.length; at++) {
      const sample = gain * samples[at];
      samples[at] = sample / Math.sqrt(1 + 1.2 * sample * sample);
    }
  }

  #cycles(hz: number): number {
    return Math.max(1, Math.round(hz * this.seconds));
  }
}
