import { sampleCorrelation } from 'simple-statistics';
import type { DesignerContext } from '../core/designer.ts';
import { InputError, quote, unknownName } from '../core/errors.ts';
import { randomDesigns } from '../core/rollout.ts';

const SAMPLE = 40;
const IN_LOCKSTEP = 1 - 1e-9;

/** Measures that vary on their own come first: one that is fixed, or only restates another, spans no grid. */
function byUse(sample: readonly Record<string, number>[]): string[] {
  const names = Object.keys(sample[0]);
  const column = (name: string): number[] => sample.map((measures) => measures[name]);
  const varying = names.filter((name) => new Set(column(name)).size > 1);
  const restates = (name: string, other: string): boolean =>
    name !== other && Math.abs(sampleCorrelation(column(name), column(other))) > IN_LOCKSTEP;
  const free = varying.filter((name) => !varying.some((other) => restates(name, other)));
  return [...new Set([...free, ...varying, ...names])];
}

/** The one or two measures that span the grid. The sample is never scored, and is the same for every seed. */
export function chooseMeasures({ env, game }: DesignerContext, wanted: string | undefined): string[] {
  const sample = randomDesigns(env, SAMPLE, 0).map((content) => game.measure(content));
  if (sample.length === 0) {
    throw new InputError(
      `map-elites starts from random designs, and none of ${game.name} came out complete. Give the design more room, or use go-explore.`,
    );
  }
  const known = Object.keys(sample[0]);
  if (known.length === 0) {
    throw new InputError(
      `map-elites sorts designs by their measures, and ${game.name} has none. Give the game a measure(content), or use another designer.`,
    );
  }
  if (wanted === undefined) return byUse(sample).slice(0, 2);
  const names = wanted.split(',').map((name) => name.trim());
  const stray = names.find((name) => !known.includes(name));
  if (stray !== undefined) throw unknownName(`measure of ${game.name}`, stray, known);
  if (names.length > 2 || names[0] === names[1]) {
    throw new InputError(
      `The option measures of map-elites cannot be ${quote(wanted)}. Name one measure, or two different ones with a comma between.`,
    );
  }
  return names;
}
