/** A pitch further than this share from the running mean is a jump, and the mean stands in for it. */
const JUMP = 0.4;
const ADAPTATION = { usual: 0.3, afterJump: 0.1 };

/** Steadies raw pitches: jumps and lone voiced frames go, and neighbours are averaged, one frame late. */
export function steadyPitch(raw: readonly number[]): number[] {
  let mean = 0;
  const held = raw.map((pitch) => {
    if (pitch === 0) return 0;
    mean ||= pitch;
    const jumps = Math.abs(pitch - mean) >= JUMP * mean;
    const kept = jumps ? mean : pitch;
    mean += (jumps ? ADAPTATION.afterJump : ADAPTATION.usual) * (pitch - mean);
    return kept;
  });
  const voiced = held.map((pitch, at) => (held[at - 1] || held[at + 1] ? pitch : 0));
  return voiced.map((_, at) => {
    const [earlier, last] = [voiced[at - 2] ?? 0, voiced[at - 1] ?? 0];
    return earlier && last ? (earlier + last) / 2 : last;
  });
}
