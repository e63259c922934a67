import { peakOf, type Sound } from '../sound.ts';

export const RENDER_RATE = 44_100;

/** How loud each room is at one moment. */
export interface MixPoint {
  readonly time: number;
  readonly gains: ReadonlyMap<number, number>;
}

/** No gain moves faster than this, so that even being sent back to the start makes no click. */
const FASTEST_FADE_SECONDS = 0.15;
const END_FADE_SECONDS = 0.3;
const PEAK = 0.89;
/** A mix of near-silent sounds is not blown up into noise. */
const MOST_BOOST = 10;

/** Adds one room's loop, which has been playing since time 0, under a gain that follows the mix. */
function addRoom(
  mix: Float32Array,
  room: number,
  { samples: loop }: Sound,
  points: readonly MixPoint[],
): void {
  const fastest = 1 / (FASTEST_FADE_SECONDS * RENDER_RATE);
  let gain = points[0].gains.get(room) ?? 0;
  for (let point = 1, from = 0; point < points.length; point++) {
    const to = Math.min(mix.length, Math.round(points[point].time * RENDER_RATE));
    const wanted = points[point].gains.get(room) ?? 0;
    if (to > from && (gain > 1e-9 || wanted > 0)) {
      const slope = Math.max(-fastest, Math.min(fastest, (wanted - gain) / (to - from)));
      for (let at = from, source = from % loop.length; at < to; at++) {
        gain += slope;
        mix[at] += gain * loop[source];
        if (++source === loop.length) source = 0;
      }
    }
    from = to;
  }
}

/** The soundscape of a walk. `loops` gives each room's sound at `RENDER_RATE`. The peak is 1 dB below full scale. */
export function renderMix(points: readonly MixPoint[], loops: ReadonlyMap<number, Sound>): Sound {
  const mix = new Float32Array(Math.round((points.at(-1)?.time ?? 0) * RENDER_RATE));
  if (mix.length > 0) for (const [room, loop] of loops) addRoom(mix, room, loop, points);
  const scale = Math.min(MOST_BOOST, PEAK / peakOf(mix));
  const fade = END_FADE_SECONDS * RENDER_RATE;
  for (let at = 0; at < mix.length; at++)
    mix[at] *= scale * Math.min(1, at / fade, (mix.length - 1 - at) / fade);
  return { rate: RENDER_RATE, samples: mix };
}
