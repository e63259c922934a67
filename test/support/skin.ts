/** Conductance with a response of each amplitude at each onset, written from the Bateman formula and not from our filter. */
export function madeUpSkin(
  responses,
  seconds,
  random,
  { rate = 4, rise = 0.75, recovery = 2, noise = 0.003 } = {},
) {
  const bateman = (time) => Math.exp(-time / recovery) - Math.exp(-time / rise);
  const peak = bateman((Math.log(recovery / rise) * rise * recovery) / (recovery - rise));
  const [level, slope, phase] = [2 + 3 * random.next(), 0.002 * (random.next() - 0.5), 6 * random.next()];
  const values = Array.from(
    { length: seconds * rate },
    (_, at) => level + (slope * at) / rate + 0.3 * Math.sin(phase + at / rate / 60) + noise * random.normal(),
  );
  for (const { onset, amplitude } of responses) {
    for (let at = Math.ceil(onset * rate); at < Math.min(values.length, (onset + 12 * recovery) * rate); at++)
      values[at] += (amplitude * bateman(at / rate - onset)) / peak;
  }
  return { start: 0, rate, values };
}

/** From 0.05 to 1 µS, at least 4 s apart. */
export function madeUpResponses(seconds, random, spread = 12) {
  const responses = [];
  for (let onset = 5 + 5 * random.next(); onset < seconds - 10; onset += 4 + spread * random.next())
    responses.push({ onset, amplitude: 0.05 * 20 ** random.next() });
  return responses;
}

/** How many true responses have a reported one of their own within 1.5 s, and the mean ratio of their amplitudes. */
export function matchResponses(truth, reported) {
  const free = new Set(reported);
  const ratios = truth.flatMap(({ onset, amplitude }) => {
    const match = [...free].find((response) => Math.abs(response.onset - onset) <= 1.5);
    return free.delete(match) ? [match.amplitude / amplitude] : [];
  });
  return { found: ratios.length, size: ratios.reduce((sum, ratio) => sum + ratio, 0) / ratios.length };
}
