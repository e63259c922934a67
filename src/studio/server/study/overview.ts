import { existsSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { messageOf } from '../../../core/errors.ts';
import { storedContent } from '../../../experiment/content-file.ts';
import { writeNew } from '../../../io/write.ts';
import { playable } from '../recording/level.ts';
import type { Workspace } from '../workspace.ts';
import { participantsOf } from './links.ts';
import { readLog, unixSeconds } from './log.ts';
import { ordersFor } from './order.ts';
import { type Progress, progressOf, tasksOf } from './progress.ts';
import { frozenProtocol, hasBegun, type Protocol, studyNames, unchangedProtocol } from './protocol.ts';
import { signalsOf } from './sensor.ts';

const EXAMPLE = new URL('../../../../examples/study.yaml', import.meta.url);

export interface ParticipantRow {
  readonly id: string;
  readonly tasks: readonly string[];
  readonly progress: Progress | { readonly step: 'damaged'; readonly problem: string };
  readonly signals: readonly { name: string; secondsAgo: number }[];
}

export interface StudyOverview {
  readonly name: string;
  readonly problem?: string;
  readonly plan?: { title: string; questions: number; baseline: number; plays: number; orders: number };
  readonly participants: readonly ParticipantRow[];
}

async function rowOf(
  workspace: Workspace,
  study: string,
  protocol: Protocol,
  id: string,
): Promise<ParticipantRow> {
  const who = `${study}/${id}`;
  const signals = (await signalsOf(workspace, who)).map(async (name) => {
    const { mtimeMs } = await stat(workspace.path('studies', who, `${name}.jsonl`));
    return { name, secondsAgo: Math.max(0, unixSeconds() - mtimeMs / 1000) };
  });
  return {
    id,
    tasks: tasksOf(protocol, who).map(
      ({ level, condition }) => `${protocol.levels[level].name} (${condition})`,
    ),
    signals: await Promise.all(signals),
    progress: await readLog(workspace, who).then(
      (log) => progressOf(protocol, log),
      (error) => ({ step: 'damaged', problem: messageOf(error) }),
    ),
  };
}

export async function overviewOf(workspace: Workspace, name: string): Promise<StudyOverview> {
  let [protocol, problem]: [Protocol?, string?] = [];
  const participants: ParticipantRow[] = [];
  try {
    if (hasBegun(workspace, name)) {
      protocol = await frozenProtocol(workspace, name);
      for (const id of await participantsOf(workspace, name))
        participants.push(await rowOf(workspace, name, protocol, id));
    }
    protocol = await unchangedProtocol(workspace, name);
  } catch (error) {
    problem = messageOf(error);
  }
  const plan = protocol && {
    title: protocol.title,
    questions: protocol.questions.length,
    baseline: protocol.baseline,
    plays: protocol.tasks.length,
    orders: ordersFor(protocol.tasks.length),
  };
  return { name, problem, plan, participants };
}

/** Saves a level and the example protocol for it, under the first free name. */
export async function writeExample(
  workspace: Workspace,
  given: Parameters<typeof playable>[0],
): Promise<string> {
  const { game, content } = playable(given);
  const design = (name: string): string => `studies/designs/${name}.json`;
  const taken = await studyNames(workspace);
  let name = 'example';
  for (let number = 2; taken.includes(name) || existsSync(workspace.path(design(name))); number++)
    name = `example-${number}`;
  const text = (await readFile(EXAMPLE, 'utf8')).replace(/^#.*\r?\n/, '').replace('manor.json', design(name));
  await writeNew(workspace.path(design(name)), `${JSON.stringify(storedContent(game, content))}\n`);
  // Only manors have room sounds to compare.
  const fitted = game === 'manor' ? text : text.replace('[ranked, random, none]', '[none]');
  await writeNew(workspace.path('studies', `${name}.yaml`), fitted);
  return `studies/${name}.yaml`;
}
