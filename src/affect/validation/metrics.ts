/** What a model said of a pair that it never saw, and what happened. */
export interface Forecast {
  readonly chance: number;
  readonly rose: boolean;
}

export interface CalibrationBin {
  /** It holds chances above `low`, up to `high`; the first holds 0 too. */
  readonly low: number;
  readonly high: number;
  readonly count: number;
  /** The mean chance given, and the share that rose. */
  readonly predicted: number;
  readonly observed: number;
}

export interface Calibration {
  readonly brier: number;
  /** The gap between `predicted` and `observed`, weighted by each bin's count. */
  readonly expectedError: number;
  /** Those of ten equal bins that are not empty. */
  readonly bins: readonly CalibrationBin[];
}

const BINS = 10;

const meanOf = (forecasts: readonly Forecast[], value: (forecast: Forecast) => number): number =>
  forecasts.reduce((sum, forecast) => sum + value(forecast), 0) / forecasts.length;

/** A chance of exactly 0.5 counts as a fall, as in scikit-learn. */
export function accuracyOf(forecasts: readonly Forecast[]): number {
  return meanOf(forecasts, ({ chance, rose }) => Number(chance > 0.5 === rose));
}

export function brierOf(forecasts: readonly Forecast[]): number {
  return meanOf(forecasts, ({ chance, rose }) => (chance - Number(rose)) ** 2);
}

/** The chance that a rise is ranked above a fall, ties counting half. It needs both. */
export function aucOf(forecasts: readonly Forecast[]): number {
  const sorted = forecasts.toSorted((first, second) => first.chance - second.chance);
  let falls = 0;
  let wins = 0;
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    let tiedRises = 0;
    do tiedRises += Number(sorted[end++].rose);
    while (end < sorted.length && sorted[end].chance === sorted[start].chance);
    const tiedFalls = end - start - tiedRises;
    wins += tiedRises * (falls + tiedFalls / 2);
    falls += tiedFalls;
  }
  return wins / (falls * (sorted.length - falls));
}

export function calibrationOf(forecasts: readonly Forecast[]): Calibration {
  const bins = Array.from({ length: BINS }, (_, bin) => {
    const [low, high] = [bin / BINS, (bin + 1) / BINS];
    const inside = forecasts.filter(({ chance }) => (chance > low || bin === 0) && chance <= high);
    const predicted = meanOf(inside, ({ chance }) => chance);
    return {
      low,
      high,
      count: inside.length,
      predicted,
      observed: meanOf(inside, ({ rose }) => Number(rose)),
    };
  }).filter(({ count }) => count > 0);
  const gaps = bins.reduce((sum, bin) => sum + bin.count * Math.abs(bin.predicted - bin.observed), 0);
  return { brier: brierOf(forecasts), expectedError: gaps / forecasts.length, bins };
}
