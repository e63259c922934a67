import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { z } from 'zod';
import { CORPUS_READING } from '../../affect/corpus/load.ts';
import { InputError, messageOf } from '../../core/errors.ts';
import { checkStamp } from '../../io/json.ts';
import { joinBlocks, textBlocks } from '../../io/text.ts';
import { PART_NAME } from '../lookup.ts';
import { entryOf } from './designer-entry.ts';
import type { GridRequest } from './grid-request.ts';
import type { KeyPath, RequestFault } from './request-fault.ts';

const MAX_BYTES = 1_000_000;
/** The decimals of a list of numbers are no file's ending. */
const PATH = /^\.{1,2}[\\/]|\.[a-z]\w*$/i;

const text = z.string({ error: 'Give text' });
const number = z.number({ error: 'Give a number' });
const count = (min: number): z.ZodInt => z.int({ error: `Give a whole number from ${min}` }).min(min);
const options = z.record(z.string(), z.unknown(), { error: 'Give options as key: value' });
const numbers = z.array(number);
const listOf = <Item extends z.ZodType>(item: Item): z.ZodPreprocess<z.ZodArray<Item>> =>
  z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item));

const DESIGNER = z.strictObject(
  { designer: text, label: text.optional(), set: options.optional() },
  { error: 'Give a name, or designer, label and set' },
);
const TARGET = z.strictObject({ name: text, values: numbers });
const EXPERIMENT = z
  .strictObject(
    {
      format: text,
      formatVersion: number,
      game: text,
      designers: listOf(
        z.preprocess((entry) => (typeof entry === 'string' ? entryOf(entry) : entry), DESIGNER),
      ),
      targets: listOf(
        z.union([text, numbers, TARGET], {
          error: 'Give a preset, a file, a sentence, a list of numbers, or name and values',
        }),
      ),
      targetChanges: z.boolean({ error: 'Give true or false' }),
      clusters: listOf(z.union([text, number], { error: 'Give a name or a number' })),
      runs: count(1),
      seed: count(0),
      budget: count(1),
      corpus: text,
      model: text,
      k: count(1),
      threshold: number.min(0),
      ...CORPUS_READING,
      ignore: listOf(text),
      load: listOf(text),
      evaluator: text,
      driver: text,
      holdout: z.boolean({ error: 'Give true or false' }),
      judges: listOf(text),
      supportPenalty: number.min(0).max(100),
      plays: count(1).max(1000),
      playSeed: count(0),
      set: options,
      workers: count(1),
      out: text,
    },
    { error: 'Write it as key: value lines, beginning with game: racetrack' },
  )
  .partial()
  .required({ game: true });

export interface ExperimentFile {
  readonly request: GridRequest & { readonly workers?: number; readonly out?: string };
  /** The fault again, with this file's name, its key and its line. */
  locate(fault: RequestFault): InputError;
}

/** Reads a comparison from YAML or JSON. Its paths start at the file's own folder. */
export async function readExperimentFile(file: string): Promise<ExperimentFile> {
  const lines = new LineCounter();
  const document = parseDocument(await joinBlocks(file, textBlocks(file, MAX_BYTES), MAX_BYTES), {
    lineCounter: lines,
    prettyErrors: false,
    // The schema names an odd key itself, so the library need not print a warning.
    logLevel: 'error',
  });
  const [syntax] = document.errors;
  if (syntax)
    throw new InputError(
      `${file}, line ${lines.linePos(syntax.pos[0]).line}: ${syntax.message}. Check the indents, commas and quotes there.`,
    );

  const locate = ({ path, message }: { path: KeyPath; message: string }): InputError => {
    let node: unknown = document.contents;
    let offset = 0;
    for (const step of path) {
      const pair = isMap(node)
        ? node.items.find(({ key }) => isScalar(key) && String(key.value) === step)
        : undefined;
      node = isSeq(node) ? node.items[Number(step)] : pair?.value;
      const named = pair?.key ?? node;
      if (isNode(named) && named.range) offset = named.range[0];
    }
    const key = path.filter((step) => typeof step === 'string').join('.');
    return new InputError(
      `${file}, line ${Math.max(1, lines.linePos(offset).line)}${key && `, key "${key}"`}: ${message}`,
    );
  };

  let data: unknown;
  try {
    data = document.toJS();
  } catch (error) {
    throw new InputError(`${file} cannot be read: ${messageOf(error)}.`);
  }
  const { data: parsed, error } = EXPERIMENT.safeParse(data);
  if (error) {
    const issue = error.issues.find(({ code }) => code === 'unrecognized_keys') ?? error.issues[0];
    const path = issue.path as KeyPath;
    if (issue.code !== 'unrecognized_keys')
      throw locate({
        path,
        message:
          issue.code === 'invalid_type' && issue.expected === 'nonoptional'
            ? 'It is missing. Add it.'
            : `${issue.message}.`,
      });
    const { shape } = path.length === 0 ? EXPERIMENT : path[0] === 'designers' ? DESIGNER : TARGET;
    throw locate({
      path: [...path, issue.keys[0]],
      message: `There is no such key. Choose from: ${Object.keys(shape).join(', ')}.`,
    });
  }
  const { format = 'edrl-experiment', formatVersion = 1, ...request } = parsed;
  checkStamp(file, { format, formatVersion }, 'experiment', 1);
  const beside = (path: string): string => resolve(dirname(file), path);
  const ifFile = (name: string): string => {
    const [path] = name.split(PART_NAME);
    const isFile = PATH.test(path) && (existsSync(beside(path)) || !/[\s,]/.test(path));
    return isFile ? beside(path) + name.slice(path.length) : name;
  };
  const kind = request.targetChanges ? 'changes' : 'levels';
  return {
    locate,
    request: {
      ...request,
      game: ifFile(request.game),
      designers: request.designers?.map((entry) => ({ ...entry, designer: ifFile(entry.designer) })),
      model: request.model && ifFile(request.model),
      judges: request.judges?.map(ifFile),
      load: request.load?.map(ifFile),
      corpus: request.corpus && ifFile(request.corpus),
      targets: request.targets?.map((target) =>
        typeof target === 'string' ? ifFile(target) : Array.isArray(target) ? target : { ...target, kind },
      ),
      out: request.out && beside(request.out),
    },
  };
}
