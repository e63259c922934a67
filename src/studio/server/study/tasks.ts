import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, quote, unknownName } from '../../../core/errors.ts';
import type { Level } from '../../../play/level.ts';
import type { Call } from '../method.ts';
import { beginRecording, recordingState } from '../recording/store.ts';
import { addToLog, type Happening, readLog, unixSeconds } from './log.ts';
import { type Progress, progressOf, tasksOf } from './progress.ts';
import { frozenProtocol, type Protocol } from './protocol.ts';
import type { Condition, Question } from './protocol-schema.ts';
import { inTurn } from './turns.ts';

/** What a participant's page shows now. It holds nothing of later steps or other people. */
export type Task = { readonly title: string; readonly participant: string; readonly plays: number } & (
  | { step: 'consent'; text: string }
  | { step: 'questions'; questions: readonly Question[] }
  | { step: 'baseline'; seconds: number }
  | { step: 'play'; order: number; recording: string; level: Level; seed: number; sound: Condition }
  | { step: 'annotate'; order: number; recording: string; feeling: string }
  | { step: 'done' }
);

interface Standing {
  readonly who: string;
  readonly protocol: Protocol;
  readonly progress: Progress;
  add(happening: Happening): Promise<void>;
}

/** The link alone says who is asking: no request names a participant. */
export function participantOf({ caller }: Call): string {
  if (caller.role === 'participant') return caller.participant;
  throw new InputError("This needs a participant's link. Make one on the Study page.");
}

function withStanding<Result>(call: Call, work: (standing: Standing) => Promise<Result>): Promise<Result> {
  const [{ workspace }, who] = [call, participantOf(call)];
  return inTurn(workspace, who, async () => {
    const protocol = await frozenProtocol(workspace, who.split('/')[0]);
    const progress = progressOf(protocol, await readLog(workspace, who));
    return work({ who, protocol, progress, add: (happening) => addToLog(workspace, who, happening) });
  });
}

function atStep<Result>(
  call: Call,
  step: Progress['step'],
  work: (standing: Standing) => Promise<Result>,
): Promise<Result> {
  return withStanding(call, (standing) =>
    standing.progress.step === step
      ? work(standing)
      : Promise.reject(new InputError('That step is not the current one. Reload the page.')),
  );
}

/** What the log lacks: a recording for the level at hand, or the news that its play or annotation has ended. */
async function unlogged(
  { workspace }: Call,
  { who, protocol, progress }: Standing,
): Promise<Happening | undefined> {
  if (!('order' in progress)) return undefined;
  const { order, step, recording } = progress;
  if (recording) {
    const { finished, annotated } = await recordingState(workspace, recording);
    if (step === 'play') return finished ? { type: 'played', order, recording } : undefined;
    return annotated ? { type: 'annotated', order, recording } : undefined;
  }
  const { level: index, condition } = tasksOf(protocol, who)[order - 1];
  const { name, level } = protocol.levels[index];
  const about = { level: name, condition, order };
  const setting = { level, seed: protocol.seed, sound: condition, participant: who, about };
  return {
    type: 'task',
    ...about,
    recording: await beginRecording(workspace, { ...setting, folder: `studies/${who}` }),
  };
}

function taskAt({ who, protocol, progress }: Standing): Task {
  const head = { title: protocol.title, participant: who.split('/')[1], plays: protocol.tasks.length };
  if ('order' in progress) {
    const { step, order, recording = '' } = progress;
    const { level: index, condition } = tasksOf(protocol, who)[order - 1];
    const { level, feeling } = protocol.levels[index];
    if (step === 'annotate') return { ...head, step, order, recording, feeling };
    return { ...head, step, order, recording, level, seed: protocol.seed, sound: condition };
  }
  const { step } = progress;
  if (step === 'consent') return { ...head, step, text: protocol.consent };
  if (step === 'questions') return { ...head, step, questions: protocol.questions };
  return step === 'baseline' ? { ...head, step, seconds: protocol.baseline } : { ...head, step };
}

export async function currentTask(call: Call): Promise<Task> {
  const task = await withStanding(call, async (standing) => {
    const happening = await unlogged(call, standing);
    return happening ? standing.add(happening) : taskAt(standing);
  });
  return task ?? currentTask(call);
}

export const giveConsent = (call: Call): Promise<void> =>
  atStep(call, 'consent', ({ protocol, add }) => add({ type: 'consent', text: protocol.consent }));

export function giveAnswers(call: Call, answers: readonly [string, string][]): Promise<void> {
  return atStep(call, 'questions', async ({ protocol: { questions }, add }) => {
    for (const [id, answer] of answers) {
      const question = questions.find((question) => question.id === id);
      if (!question) throw new InputError(`The study has no question ${quote(id)}.`);
      if (question.choices?.includes(answer) === false) throw unknownName('answer', answer, question.choices);
    }
    await add({ type: 'answers', answers: Object.fromEntries(answers) });
  });
}

/** The server times the rest, on the clock that stamps the play. Leaving the page breaks it off. */
export async function restForBaseline(call: Call): Promise<void> {
  const seconds = await atStep(call, 'baseline', async ({ protocol, add }) => {
    await add({ type: 'baseline-start' });
    return protocol.baseline;
  });
  const start = unixSeconds();
  await sleep(seconds * 1000, undefined, { signal: call.signal });
  const end = unixSeconds();
  await atStep(call, 'baseline', ({ add }) => add({ type: 'baseline', start, end }));
}
