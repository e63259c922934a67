import { InputError, quote } from './errors.ts';
import { direction, resample, type TraceKind } from './trace.ts';

/** How a level should feel over time. */
export interface Target {
  readonly name: string;
  readonly kind: TraceKind;
  readonly values: readonly number[];
  /** The wish in words, where the values were evolved from one. */
  readonly sentence?: string;
}

/** The target as a trace of this kind and length. Levels become changes: rising 1, falling 0, flat 0.5. */
export function stretchTarget(target: Target, kind: TraceKind, length: number): number[] {
  if (target.kind === kind) return resample(target.values, length);
  if (kind === 'levels') {
    throw new InputError(
      `The target ${quote(target.name)} holds changes, but this evaluator gives levels. Give levels, without --target-changes.`,
    );
  }
  const levels = resample(target.values, length + 1);
  return levels.slice(1).map((level, index) => 0.5 + direction(level - levels[index]) / 2);
}
