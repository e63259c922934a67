import { peakOf, type Sound } from '../sound.ts';

const SEAM_SECONDS = 0.25;
/** Relative to the peak. Recordings often end in a long silence, which would leave a room mute. */
const SILENCE = 0.01;

/** The sound without silence at its ends, and with its end faded into its beginning, so that it loops with no click. */
export function asLoop({ rate, samples }: Sound): Sound {
  const floor = SILENCE * peakOf(samples);
  const isLoud = (sample: number): boolean => Math.abs(sample) >= floor;
  const body = samples.subarray(Math.max(0, samples.findIndex(isLoud)), samples.findLastIndex(isLoud) + 1);
  const seam = Math.min(Math.round(SEAM_SECONDS * rate), body.length >> 1);
  const loop = body.slice(0, Math.max(1, body.length - seam));
  for (let at = 0; at < seam; at++) {
    const angle = (Math.PI / 2) * (at / seam);
    loop[at] = body[at] * Math.sin(angle) + body[loop.length + at] * Math.cos(angle);
  }
  return { rate, samples: loop.length > 0 ? loop : new Float32Array(1) };
}
