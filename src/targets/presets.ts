import { InputError, quote } from '../core/errors.ts';
import type { Target } from '../core/target.ts';
import { MAX_VALUES } from './validate.ts';

interface Preset {
  readonly name: string;
  /** Evenly spaced levels. */
  readonly corners: readonly number[];
  readonly aliases?: readonly string[];
}

export const PRESETS: readonly Preset[] = [
  { name: 'max', corners: [0, 3] },
  { name: 'min', corners: [3, 0] },
  { name: 'fluctuating', corners: [0, 3, 0, 3] },
  { name: 'mid-point-resting', corners: [3, 0, 3], aliases: ['v', 'mid-point-rest'] },
  { name: 'mid-point-tense', corners: [0, 3, 0], aliases: ['inverse-v', 'inverted-v'] },
  { name: 'zig-zag', corners: [0, 1.5, 3, 1, 3, 2] },
  { name: 'linear', corners: [0, 3] },
];

const keyOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(/[\s_-]/g, '')
    .replace(/(?:shaped?)?(?:tension)?$/, '');

/** The preset of this name, however it is spelt: its corners, or `length` values. */
export function presetTarget(given: string, length?: number): Target | undefined {
  const key = keyOf(given);
  const preset = PRESETS.find(({ name, aliases = [] }) =>
    [name, ...aliases].some((one) => keyOf(one) === key),
  );
  if (!preset) return undefined;
  const values = length === undefined ? [...preset.corners] : spread(preset, length);
  return { name: preset.name, kind: 'levels', values };
}

/** Each corner moves to its nearest room, since plain resampling would cut peaks and valleys off. */
function spread({ name, corners }: Preset, length: number): number[] {
  const turns = corners.filter(
    (value, index) => !((value - corners[index - 1]) * (corners[index + 1] - value) > 0),
  );
  if (!Number.isInteger(length) || length < turns.length || length > MAX_VALUES) {
    throw new InputError(
      `The preset ${name} cannot have ${quote(length)} rooms. Its shape needs at least ${turns.length}: give a whole number from there to ${MAX_VALUES}.`,
    );
  }
  const kept = length < corners.length ? turns : corners;
  const values = [kept[0]];
  for (let corner = 1; corner < kept.length; corner++) {
    const steps = Math.round((corner * (length - 1)) / (kept.length - 1)) - (values.length - 1);
    const [from, to] = [kept[corner - 1], kept[corner]];
    for (let step = 1; step <= steps; step++) values.push(from + ((to - from) * step) / steps);
  }
  return values;
}
