import type { ModelInfo } from '../../core/affect-model.ts';
import { InputError } from '../../core/errors.ts';
import { isRecord } from '../../io/json.ts';
import { sha256 } from '../../io/sha256.ts';
import type { ComparisonSettings } from '../compare/comparison.ts';
import type { DesignSettings } from '../design-record.ts';

const SHOWN_LENGTH = 100;

/** The settings that a resumed run may not change, under the names that a message gives them. */
type Fixed = Record<string, unknown>;

/** The corpus counts by its bytes, and every kernel gives the same answers. */
export function fixedOfModel(model: ModelInfo | null): Fixed {
  if (!model) return { model: null };
  const { corpus, corpusHash, credit, name, cluster, details, ...rest } = model;
  const { kernel, ...fitting } = details;
  return { 'corpus (SHA-256)': corpusHash, cluster, model: name, ...rest, 'model setting': fitting };
}

export function fixedOfDesign({ budget, game, designer, model, ...rest }: DesignSettings): Fixed {
  const { gameOptions, designerOptions, ...others } = rest;
  return {
    game,
    designer,
    'game option': gameOptions,
    'designer option': designerOptions,
    ...others,
    ...fixedOfModel(model),
  };
}

export function fixedOfComparison(settings: ComparisonSettings): Fixed {
  const { budget, seeds, game, gameOptions, designers, targets, clusters, ...rest } = settings;
  return {
    game,
    designers: designers.map(({ label }) => label),
    targets: targets.map(({ name }) => name),
    clusters: clusters.map(({ cluster }) => cluster),
    'game option': gameOptions,
    designer: Object.fromEntries(designers.map(({ label, ...designer }) => [label, designer])),
    target: Object.fromEntries(targets.map((target) => [target.name, target])),
    ...fixedOfModel(clusters[0]?.model ?? null),
    'of cluster': Object.fromEntries(
      clusters.map(({ cluster, model, gameOptions: option }) => [
        cluster,
        { ...fixedOfModel(model), option },
      ]),
    ),
    ...rest,
  };
}

export const fingerprint = (value: unknown): string => sha256(JSON.stringify(value)).slice(0, 32);

function show(value: unknown): string {
  const text = JSON.stringify(value) ?? 'not set';
  return text.length > SHOWN_LENGTH ? `${text.slice(0, SHOWN_LENGTH)}...` : text;
}

function firstDifference(was: unknown, now: unknown, name: string): string | undefined {
  if (JSON.stringify(was) === JSON.stringify(now)) return undefined;
  if (isRecord(was) && isRecord(now)) {
    return [...new Set([...Object.keys(was), ...Object.keys(now)])]
      .map((key) => firstDifference(was[key], now[key], `${name} ${key}`.trim()))
      .find(Boolean);
  }
  // Long lists would look alike when cut short.
  if (Array.isArray(was) && Array.isArray(now) && JSON.stringify([was, now]).length > SHOWN_LENGTH) {
    const at = [...was, undefined].findIndex(
      (item, index) => JSON.stringify(item) !== JSON.stringify(now[index]),
    );
    return `${name} (entry ${at + 1}) was ${show(was[at])} and is now ${show(now[at])}`;
  }
  return `${name} was ${show(was)} and is now ${show(now)}`;
}

interface Extent {
  readonly budget: number;
  readonly seeds?: readonly number[];
}

/** Refuses to go on with a folder's run unless the settings are the same, or only extend it. */
export function checkResumable<Settings extends Extent>(
  folder: string,
  was: Settings,
  now: Settings,
  fixedOf: (settings: Settings) => Fixed,
): void {
  const refuse = (cause: string, remedy: string): never => {
    throw new InputError(`Cannot resume ${folder}: ${cause}. ${remedy}, or choose another folder.`);
  };
  const difference = firstDifference(fixedOf(was), fixedOf(now), '');
  if (difference) refuse(difference, 'Give the same settings');
  if (now.budget < was.budget)
    refuse(`budget was ${was.budget} and is now ${now.budget}`, 'Give the same budget or a larger one');
  const seeds = new Set(now.seeds);
  const dropped = was.seeds?.find((seed) => !seeds.has(seed));
  if (dropped !== undefined) {
    refuse(
      `seeds were ${show(was.seeds)} and are now ${show(now.seeds)}, without ${dropped}`,
      'Give the same runs or more',
    );
  }
}
