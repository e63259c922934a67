import type { Happening } from './log.ts';
import { balancedOrder } from './order.ts';
import type { Protocol } from './protocol.ts';

export type Progress =
  | { readonly step: 'consent' | 'questions' | 'baseline' | 'done' }
  | { readonly step: 'play'; readonly order: number; readonly recording?: string }
  | { readonly step: 'annotate'; readonly order: number; readonly recording: string };

/** A participant's tasks in their order. The id ends in the participant's number. */
export const tasksOf = ({ tasks }: Protocol, who: string): Protocol['tasks'] =>
  balancedOrder(tasks.length, Number(who.slice(-3))).map((index) => tasks[index]);

/** The log alone says where a participant is, so a reload or a restart changes nothing. */
export function progressOf(protocol: Protocol, log: readonly Happening[]): Progress {
  const count = (type: Happening['type']): number => log.filter((entry) => entry.type === type).length;
  if (!count('consent')) return { step: 'consent' };
  if (!count('answers') && protocol.questions.length > 0) return { step: 'questions' };
  if (!count('baseline') && protocol.baseline > 0) return { step: 'baseline' };
  const order = count('annotated') + 1;
  if (order > protocol.tasks.length) return { step: 'done' };
  const last = log.at(-1);
  if (last?.type === 'played') return { step: 'annotate', order, recording: last.recording };
  return { step: 'play', order, recording: last?.type === 'task' ? last.recording : undefined };
}
