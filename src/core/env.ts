import { InputError, quote } from './errors.ts';

/** The reward of a design that breaks its game's rules. */
export const INFEASIBLE_REWARD = -1000;

/** The actions 0 to n - 1. */
export interface DiscreteSpace {
  readonly n: number;
  readonly names?: readonly string[];
}

/** Vectors of `size` numbers, each from `low` to `high`. */
export interface BoxSpace {
  readonly size: number;
  readonly low: number;
  readonly high: number;
}

/** `building`: more steps must follow. `complete`: a whole design. `infeasible`: a rule was broken. */
export type BuildStatus = 'building' | 'complete' | 'infeasible';

export interface StepInfo {
  readonly status: BuildStatus;
  /** Why the design is infeasible. */
  readonly reason?: string;
}

export interface ResetResult {
  readonly observation: number[];
  readonly info: StepInfo;
}

export interface StepResult extends ResetResult {
  /** 0, or -1000 for the step that makes a design infeasible. How a design feels is the evaluator's job. */
  readonly reward: number;
  readonly terminated: boolean;
  readonly truncated: boolean;
}

/** Builds one design step by step, in the manner of a Gymnasium environment. */
export interface Env<Content = unknown, Snapshot = unknown> {
  readonly actionSpace: DiscreteSpace;
  readonly observationSpace: BoxSpace;
  /** No episode has more steps than this. */
  readonly maxSteps: number;
  /** The user's partial design, where every episode starts from one. */
  readonly kept?: Content;
  /** Starts an episode. The same seed and actions give the same design. */
  reset(options?: { seed?: number }): ResetResult;
  step(action: number): StepResult;
  /** Which actions are legal now. While an episode runs, at least one is. */
  actionMask(): boolean[];
  /** The whole state as plain JSON data, which later steps do not change. */
  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
  /** The Go-Explore cell: similar designs share one. */
  cell(): string;
  /** What is built so far, as plain JSON data that the evaluator can score. */
  content(): Content;
  /** The actions that build a design which a user wrote, whole or in part. Throws `InputError` if it is malformed. */
  actionsOf?(content: unknown): number[];
}

export function legalActions(env: Env): number[] {
  const mask = env.actionMask();
  const legal: number[] = [];
  for (let action = 0; action < mask.length; action++) if (mask[action]) legal.push(action);
  return legal;
}

export function stepResult(observation: number[], info: StepInfo): StepResult {
  const reward = info.status === 'infeasible' ? INFEASIBLE_REWARD : 0;
  return { observation, reward, terminated: info.status !== 'building', truncated: false, info };
}

export function assertCanStep(env: Env, info: StepInfo, action: number): void {
  if (info.status !== 'building')
    throw new InputError('The episode has ended. Call reset() or restore() first.');
  if (!Number.isInteger(action) || action < 0 || action >= env.actionSpace.n) {
    throw new InputError(
      `There is no action ${quote(action)}. Give a whole number from 0 to ${env.actionSpace.n - 1}.`,
    );
  }
}
