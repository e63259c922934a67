import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { DescribedModel, ModelInfo } from '../../core/affect-model.ts';
import { InputError, messageOf, quote } from '../../core/errors.ts';
import { checkStamp, readJson, type Stamp, stamp } from '../../io/json.ts';
import { LIMITS, MEGABYTE } from '../../io/limits.ts';
import { writeNew } from '../../io/write.ts';
import { savedPairsSupport } from '../support/nearest-support.ts';
import type { FittedModel, ModelDefinition } from './definition.ts';
import { MODELS } from './fit.ts';
import { knn } from './knn.ts';

const FORMAT = 'model';
const VERSION = 1;

/** A fitted model as plain JSON data. `info.name` is its kind. */
export interface SavedModel extends Stamp {
  readonly info: ModelInfo;
  readonly parameters: unknown;
  /** Where it was read from, for messages. */
  readonly file?: string;
}

const contents = z.object({
  info: z.object({
    name: z.string().min(1),
    corpus: z.string(),
    corpusHash: z.string(),
    cluster: z.string(),
    modelLabelled: z.boolean(),
    credit: z.string().optional(),
    features: z.array(z.string()).optional(),
    details: z.record(z.string(), z.union([z.number(), z.string(), z.boolean()])),
  }),
  parameters: z.custom((value) => value !== undefined, 'they are missing'),
});

function damaged(source: string, fault: string): InputError {
  return new InputError(`${source} is damaged (${fault}). Copy it again, or refit it with edrl corpus fit.`);
}

function checked<T>(source: string, schema: z.ZodType<T>, data: unknown, within: string[] = []): T {
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw damaged(source, `at ${quote([...within, ...path].join('.'))}: ${message}`);
}

function parseSaved(source: string, data: unknown): SavedModel {
  return stamp(FORMAT, VERSION, checked(source, contents, checkStamp(source, data, FORMAT, VERSION)));
}

export function savedFormOf({ model, info }: DescribedModel): SavedModel {
  const { parameters } = model as FittedModel;
  if (parameters === undefined) {
    throw new InputError(
      `The model ${info.name} cannot be saved. Let its fit() give "parameters" as JSON data, and add restore().`,
    );
  }
  return stamp(FORMAT, VERSION, { info, parameters });
}

export async function readSavedModel(file: string): Promise<SavedModel> {
  return { ...parseSaved(file, await readJson(file)), file };
}

/** Rebuilds a model. `definitions` are kinds of your own, which are tried before the built-in ones. */
export function restoreModel(
  saved: SavedModel,
  definitions: readonly ModelDefinition[] = [],
): DescribedModel {
  const source = saved?.file ?? 'The saved model';
  const { info, parameters } = parseSaved(source, saved);
  const definition = [...definitions, ...MODELS].find(({ name }) => name === info.name);
  if (!definition?.restore) {
    throw new InputError(
      `${source} is of the kind ${quote(info.name)}, which is not built in. Give its definition too, with a restore().`,
    );
  }
  const sound = checked(source, definition.schema ?? z.unknown(), parameters, ['parameters']);
  let model: FittedModel;
  try {
    model = definition.restore(sound);
  } catch (error) {
    throw damaged(source, messageOf(error));
  }
  const parametersHash = createHash('sha256').update(JSON.stringify(parameters)).digest('hex').slice(0, 16);
  const details = { ...info.details, ...model.details, parametersHash };
  const support = definition === knn ? savedPairsSupport(sound) : undefined;
  return { model, support, info: { ...info, features: model.features, details } };
}

/** Saves to a new file, once it is clear that the file could be loaded again. */
export async function writeSavedModel(
  file: string,
  described: DescribedModel,
  definition: ModelDefinition,
): Promise<void> {
  const text = `${JSON.stringify(savedFormOf(described))}\n`;
  if (Buffer.byteLength(text) > LIMITS.jsonBytes) {
    throw new InputError(
      `The model would pass the limit of ${LIMITS.jsonBytes / MEGABYTE} MB for a saved file. Use --model logistic or network, whose size does not grow with the corpus.`,
    );
  }
  restoreModel(JSON.parse(text), [definition]);
  await writeNew(file, text);
}
