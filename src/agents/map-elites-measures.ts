import type { DesignerContext } from '../core/designer.ts';
import { InputError, quote, unknownName } from '../core/errors.ts';
import { randomDesigns } from '../core/rollout.ts';

const SAMPLE = 200;
const MEASURES_TRIED = 12;
/** A game lists first the measures that say most, so another pair must be this much roomier to displace them. */
const ROOMIER = 2;

function defaultMeasures(sample: readonly Record<string, number>[]): string[] {
  const names = Object.keys(sample[0]).slice(0, MEASURES_TRIED);
  if (names.length <= 2) return names;
  const pairs = names.flatMap((first, at) => names.slice(at + 1).map((second) => [first, second]));
  const cells = pairs.map(
    (pair) => new Set(sample.map((each) => pair.map((name) => each[name]).join())).size,
  );
  const most = Math.max(...cells);
  return pairs[most >= ROOMIER * cells[0] ? cells.indexOf(most) : 0];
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
  if (wanted === undefined) return defaultMeasures(sample);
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
