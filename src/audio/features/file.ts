import { InputError } from '../../core/errors.ts';
import { streamWav, type WavStream } from '../wav-stream.ts';
import { FeatureExtractor } from './extract.ts';
import { FRAME, RATE } from './frame.ts';

const MOST_MINUTES = 120;

/** The values of `SOUND_FEATURES` for a WAV file, which is never whole in memory. */
export function featuresOfFile(file: string, notify?: (notice: string) => void): Promise<number[]> {
  async function extract({ rate, length, each }: WavStream): Promise<number[]> {
    const seconds = length / rate;
    if (seconds > 60 * MOST_MINUTES) {
      throw new InputError(
        `${file} lasts ${Math.ceil(seconds / 60)} minutes, and the limit is ${MOST_MINUTES}. Cut it into parts.`,
      );
    }
    const extractor = new FeatureExtractor(rate);
    let silent = true;
    await each((block) => {
      silent &&= block.every((sample) => sample === 0);
      extractor.push(block);
    });
    if (silent) notify?.(`${file} is silent, or its channels cancel out, so its features say nothing.`);
    else if (seconds < FRAME / RATE)
      notify?.(`${file} is shorter than a frame of 25 ms, so silence was added.`);
    return extractor.finish();
  }
  return streamWav(file, extract, notify);
}
