import { Filter } from './effects/filter.ts';
import type { Sound } from './sound.ts';

/** Beats between these rates are heard as roughness. */
const ROUGH_HZ = [25, 120];
/** Below this, the cycles of a smooth bass note would pass for beats. */
const CARRIER_HZ = 300;

export interface Character {
  /** The RMS level, in dB below full scale. */
  readonly loudness: number;
  /** The frequency of the sine that moves as fast from sample to sample, in Hz. */
  readonly brightness: number;
  /** How much the envelope flutters, as a share of the RMS level. */
  readonly roughness: number;
}

export function characterOf({ rate, samples }: Sound): Character {
  const [slowest, fastest, lowest] = [...ROUGH_HZ, CARRIER_HZ].map((hz) => Math.min(0.45, hz / rate));
  const carrier = new Filter('high', lowest);
  const above = new Filter('high', slowest);
  const [below, steeper] = [new Filter('low', fastest), new Filter('low', fastest)];
  const offset = samples.reduce((sum, sample) => sum + sample, 0) / samples.length;
  let [power, motion, flutter] = [0, 0, 0];
  for (let at = 1; at < samples.length; at++) {
    const sample = samples[at] - offset;
    power += sample ** 2;
    motion += (samples[at] - samples[at - 1]) ** 2;
    flutter += steeper.next(below.next(above.next(Math.abs(carrier.next(sample))))) ** 2;
  }
  if (power === 0) return { loudness: -Infinity, brightness: 0, roughness: 0 };
  return {
    loudness: 10 * Math.log10(power / samples.length),
    brightness: (rate / Math.PI) * Math.asin(Math.min(1, Math.sqrt(motion / power) / 2)),
    roughness: Math.sqrt(flutter / power),
  };
}

const share = (value: number, least: number, most: number): number =>
  Math.min(1, Math.max(0, (value - least) / (most - least)));

/** From 0 to 1: louder, brighter and rougher count as tenser. Fitted to nobody's answers; no accuracy is claimed. */
export function ruleOfThumbTension(sound: Sound): number {
  const { loudness, brightness, roughness } = characterOf(sound);
  return (
    0.4 * share(loudness, -60, -3) +
    0.35 * share(Math.log(brightness), Math.log(60), Math.log(6000)) +
    0.25 * share(roughness, 0, 0.6)
  );
}
