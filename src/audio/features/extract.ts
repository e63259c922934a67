import { InputError } from '../../core/errors.ts';
import { Resampler } from '../resample.ts';
import { joined, type Sound } from '../sound.ts';
import { BINS, FFT_SIZE, FRAME, HOP, RATE, shapeFrame, zeroCrossingRate } from './frame.ts';
import { COEFFICIENTS, mfcc } from './mfcc.ts';
import { pitchOf, voicingOf } from './pitch.ts';
import { steadyPitch } from './pitch-contour.ts';
import { powerSpectrum } from './spectrum.ts';
import { delta, STATISTICS, smooth, statisticsOf } from './statistics.ts';

const BLOCK = 2 ** 16;
/** openSMILE's statistics leave out the last frames. */
const DROPPED_FRAMES = 2;

const contourNames = (stage: string): string[] => [
  `pcm_RMSenergy_${stage}`,
  ...Array.from({ length: COEFFICIENTS }, (_, index) => `pcm_fftMag_mfcc_${stage}[${index + 1}]`),
  `pcm_zcr_${stage}`,
  `voiceProb_${stage}`,
  `F0_${stage}`,
];

/** The 384 features of the INTERSPEECH 2009 Emotion Challenge, with openSMILE's names and order. */
export const SOUND_FEATURES: readonly string[] = ['sma', 'sma_de']
  .flatMap(contourNames)
  .flatMap((contour) => STATISTICS.map((statistic) => `${contour}_${statistic}`));

/** Takes audio in blocks, and keeps only 16 numbers for every 10 ms of it. */
export class FeatureExtractor {
  private readonly resampler?: Resampler;
  private readonly contours = contourNames('').map((): number[] => []);
  private readonly shaped = new Float64Array(FFT_SIZE);
  private readonly power = new Float64Array(BINS);
  private pending: Float32Array = new Float32Array(0);

  constructor(rate: number) {
    if (rate !== RATE) this.resampler = new Resampler(rate, RATE);
  }

  push(block: Float32Array): void {
    this.cutFrames(this.resampler?.push(block) ?? block);
  }

  /** The values of `SOUND_FEATURES`. Audio shorter than a frame is filled up with silence. */
  finish(): number[] {
    if (this.resampler) this.cutFrames(this.resampler.finish());
    if (this.contours[0].length === 0) this.cutFrames(new Float32Array(FRAME - this.pending.length));
    const kept = Math.max(1, this.contours[0].length - DROPPED_FRAMES);
    const pitch = steadyPitch(this.contours[this.contours.length - 1]);
    const smoothed = [...this.contours.slice(0, -1), pitch].map(smooth);
    return [...smoothed, ...smoothed.map(delta)].flatMap((contour) =>
      statisticsOf(contour.subarray(0, kept)),
    );
  }

  private cutFrames(block: Float32Array): void {
    const samples = joined(this.pending, block);
    let start = 0;
    for (; start + FRAME <= samples.length; start += HOP)
      this.describe(samples.subarray(start, start + FRAME));
    this.pending = samples.subarray(start);
  }

  private describe(frame: Float32Array): void {
    const { shaped, power, contours } = this;
    const energy = shapeFrame(frame, shaped);
    if (!Number.isFinite(energy))
      throw new InputError('The sound has a sample that is not a finite number. Give samples from -1 to 1.');
    powerSpectrum(shaped, power);
    const voicing = voicingOf(power);
    const values = [energy, ...mfcc(power), zeroCrossingRate(frame), voicing, pitchOf(power, voicing)];
    for (let at = 0; at < values.length; at++) contours[at].push(values[at]);
  }
}

/** The values of `SOUND_FEATURES`. Other rates are resampled to 44.1 kHz. */
export function featuresOf({ rate, samples }: Sound): number[] {
  const extractor = new FeatureExtractor(rate);
  for (let at = 0; at < samples.length; at += BLOCK) extractor.push(samples.subarray(at, at + BLOCK));
  return extractor.finish();
}
