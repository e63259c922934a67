import type { Score } from '../core/designer.ts';
import { assertCanStep, type Env, INFEASIBLE_REWARD, type ResetResult } from '../core/env.ts';
import { InputError } from '../core/errors.ts';
import { Random } from '../core/random.ts';
import { statusAfter } from '../core/rollout.ts';
import { LIMITS } from './limits.ts';

export type ScoreDesign = (content: unknown) => Promise<Score>;

/** One trainer's environment. Its episodes end with the design's score, and its snapshots stay here. */
export class ServedEnv {
  readonly #env: Env;
  readonly #score: ScoreDesign;
  /** As JSON. An environment trusts what it restores, so clients get only handles. */
  readonly #snapshots = new Map<number, string>();
  #snapshotBytes = 0;
  #lastHandle = 0;
  #seeds = new Random(0, 'resets');
  #view: ResetResult | undefined;

  constructor(env: Env, score: ScoreDesign) {
    this.#env = env;
    this.#score = score;
  }

  spaces(): object {
    const { actionSpace, observationSpace, maxSteps } = this.#env;
    return { actionSpace, observationSpace, maxSteps };
  }

  /** As in Gymnasium, episodes without a seed follow from the last seed given. */
  reset(seed?: number): object {
    if (seed !== undefined) this.#seeds = new Random(seed, 'resets');
    return this.#show(this.#env.reset({ seed: seed ?? this.#seeds.int(2 ** 31) }));
  }

  async step(action: number): Promise<object> {
    assertCanStep(this.#env, this.#current().info, action);
    const step = this.#env.step(action);
    const status = statusAfter(step);
    const shown = { ...step, ...this.#show({ ...step, info: { ...step.info, status } }) };
    if (status === 'building') return shown;
    const content = this.#env.content();
    const { reward, ...score } =
      status === 'complete'
        ? await this.#score(content)
        : { reward: INFEASIBLE_REWARD, feasible: false, accuracy: null, trace: [], target: [] };
    return { ...shown, reward, info: { ...shown.info, ...score, content } };
  }

  snapshot(): object {
    const json = JSON.stringify({ view: this.#current(), state: this.#env.snapshot() });
    if (
      this.#snapshots.size >= LIMITS.snapshots ||
      this.#snapshotBytes + json.length > LIMITS.snapshotBytes
    ) {
      throw new InputError(
        `A connection keeps ${LIMITS.snapshots} snapshots or ${LIMITS.snapshotBytes / 2 ** 20} MiB of them at most. Release some.`,
      );
    }
    this.#snapshotBytes += json.length;
    this.#snapshots.set(++this.#lastHandle, json);
    return { handle: this.#lastHandle };
  }

  restore(handle: number): object {
    const { view, state } = JSON.parse(this.#stored(handle));
    this.#env.restore(state);
    return this.#show(view);
  }

  release(handle: number): object {
    this.#snapshotBytes -= this.#stored(handle).length;
    this.#snapshots.delete(handle);
    return { handle };
  }

  #stored(handle: number): string {
    const json = this.#snapshots.get(handle);
    if (json === undefined)
      throw new InputError(`This connection has no snapshot with the handle ${handle}.`);
    return json;
  }

  #current(): ResetResult {
    if (!this.#view) throw new InputError('No episode has begun. Send a reset first.');
    return this.#view;
  }

  #show({ observation, info }: ResetResult): { observation: number[]; mask: boolean[]; info: object } {
    this.#view = { observation: Array.from(observation), info };
    return { ...this.#view, mask: this.#env.actionMask(), info: { ...info, cell: this.#env.cell() } };
  }
}
