import { existsSync } from 'node:fs';
import { parse as parsePath } from 'node:path';
import { findByName, InputError, messageOf, quote } from '../../../core/errors.ts';
import { unwrapContent } from '../../../experiment/content-file.ts';
import { GAMES } from '../../../games/index.ts';
import { storedNames } from '../../../io/folder.ts';
import { checkStamp, isRecord, readJson, readStamped, stamp } from '../../../io/json.ts';
import { writeNew } from '../../../io/write.ts';
import { readYaml } from '../../../io/yaml.ts';
import type { Level } from '../../../play/level.ts';
import { playable } from '../recording/level.ts';
import type { Workspace } from '../workspace.ts';
import {
  type Condition,
  checkFrozen,
  checkProtocol,
  keyFault,
  MAX_TASKS,
  type Question,
} from './protocol-schema.ts';

const EXTENSION = /\.(ya?ml|json)$/i;

export interface Protocol {
  readonly title: string;
  readonly consent: string;
  readonly questions: readonly Question[];
  readonly baseline: number;
  readonly seed: number;
  readonly levels: readonly { name: string; level: Level; feeling: string }[];
  /** Each level in each of its conditions. `level` is an index. */
  readonly tasks: readonly { level: number; condition: Condition }[];
}

export async function namesInStudies(workspace: Workspace, ...parts: string[]): Promise<string[]> {
  const folder = workspace.path('studies', ...parts);
  return existsSync(folder) ? (await storedNames(folder)).filter((name) => name[0] !== '.').sort() : [];
}

const frozenFile = (workspace: Workspace, study: string): string =>
  workspace.path('studies', study, 'protocol.json');

export const hasBegun = (workspace: Workspace, study: string): boolean =>
  existsSync(frozenFile(workspace, study));

/** Studies that have a protocol file, and those that began and have since lost theirs. */
export async function studyNames(workspace: Workspace): Promise<string[]> {
  const names = (await namesInStudies(workspace)).flatMap((name) =>
    EXTENSION.test(name)
      ? [name.replace(EXTENSION, '')]
      : existsSync(`${workspace.path('studies')}/${name}/protocol.json`)
        ? [name]
        : [],
  );
  return [...new Set(names)];
}

/** A stored design, or bare content, of a built-in game. */
function levelFrom(source: string, json: unknown): { level: Level; feeling: string } {
  const named = isRecord(json) && typeof json.game === 'string' ? json.game : undefined;
  const inner = isRecord(json) && isRecord(json.content) ? json.content : json;
  const game = findByName(
    'game',
    named ?? (isRecord(inner) && 'pieces' in inner ? 'racetrack' : 'manor'),
    GAMES,
  );
  const content = unwrapContent(source, json, game.name);
  return { level: playable({ game: game.name as Level['game'], content }), feeling: game.feeling };
}

function refuseRepeats(file: string, list: string, key: string, values: readonly string[]): void {
  const at = values.findIndex((value, index) => values.indexOf(value) < index);
  if (at >= 0) throw keyFault(file, [list, at, key], `${quote(values[at])} is taken. Give another ${key}.`);
}

/** The protocol as its file stands now, with its designs. */
export async function readProtocol(workspace: Workspace, study: string): Promise<Protocol> {
  const files = (await namesInStudies(workspace)).filter(
    (name) => EXTENSION.test(name) && name.replace(EXTENSION, '') === study,
  );
  if (files.length !== 1)
    throw new InputError(
      `studies/ has ${files.length} protocol files named ${quote(study)}. Keep one there.`,
    );
  const file = `studies/${files[0]}`;
  const { format, formatVersion, feeling, ...given } = checkProtocol(
    file,
    await readYaml(workspace.path(file), file),
  );
  checkStamp(file, { format, formatVersion }, 'study', 1);
  const levels = [];
  for (const [at, { file: design, name = parsePath(design).name, sounds }] of given.levels.entries()) {
    if (new Set(sounds).size < sounds.length)
      throw keyFault(file, ['levels', at, 'sounds'], 'Name each condition once.');
    try {
      const read = levelFrom(design, await readJson(workspace.path(design)));
      levels.push({ name, level: read.level, feeling: feeling ?? read.feeling });
    } catch (error) {
      throw keyFault(file, ['levels', at, 'file'], messageOf(error));
    }
  }
  const [ids, names] = [given.questions.map(({ id }) => id), levels.map(({ name }) => name)];
  refuseRepeats(file, 'questions', 'id', ids);
  refuseRepeats(file, 'levels', 'name', names);
  const tasks = given.levels.flatMap(({ sounds }, level) =>
    sounds.map((condition) => ({ level, condition })),
  );
  if (tasks.length > MAX_TASKS)
    throw keyFault(file, ['levels'], `These make ${tasks.length} plays. Give ${MAX_TASKS} at most.`);
  return { ...given, levels, tasks };
}

/** The protocol that participants follow: as it was when the first link was made. */
export async function frozenProtocol(workspace: Workspace, study: string): Promise<Protocol> {
  const { protocol } = await readStamped(frozenFile(workspace, study), 'study-protocol', 1);
  checkFrozen(`studies/${study}/protocol.json`, protocol);
  return protocol as Protocol;
}

/** The file's protocol, unless the study began with another: a change would undo the balance. */
export async function unchangedProtocol(workspace: Workspace, study: string): Promise<Protocol> {
  const protocol = await readProtocol(workspace, study);
  if (!hasBegun(workspace, study)) return protocol;
  if (JSON.stringify(protocol) === JSON.stringify(await frozenProtocol(workspace, study))) return protocol;
  throw new InputError(
    `The protocol ${quote(study)} or one of its designs changed after its first link, and its participants follow the earlier one. To make more links, undo the change or save it under a new name.`,
  );
}

export async function freezeProtocol(workspace: Workspace, study: string): Promise<void> {
  const protocol = await unchangedProtocol(workspace, study);
  if (!hasBegun(workspace, study))
    await writeNew(
      frozenFile(workspace, study),
      `${JSON.stringify(stamp('study-protocol', 1, { protocol }))}\n`,
    );
}
