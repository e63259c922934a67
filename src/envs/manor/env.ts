import {
  assertCanStep,
  type BoxSpace,
  type DiscreteSpace,
  type Env,
  type ResetResult,
  type StepInfo,
  type StepResult,
  stepResult,
} from '../../core/env.ts';
import { Annex } from './annex.ts';
import { BRANCH_FURNITURE, type Draft, emptyGround, type Ground, PATH_FURNITURE } from './draft.ts';
import { assertFits } from './fit.ts';
import { MAX_TENSION, type Manor } from './manor.ts';
import { findWay, type PlotSize, SIDES } from './plot.ts';
import { tensionAfter } from './tension.ts';

export interface ManorEnvOptions {
  readonly width: number;
  readonly height: number;
  /** The wanted tension of each room on the path. */
  readonly frame: readonly number[];
  readonly branches: number;
  /** How much tension a light takes off. */
  readonly light: number;
  /** A valid manor to keep and build on from its objective. Its grid takes the place of `width` and `height`. */
  readonly from?: Manor;
}

/** Each room takes three steps, each with four actions of its own. The start room needs no extending. */
const [EXTEND, FURNISH, BRANCH] = [0, 1, 2];
const CHOICES = 4;
const ACTIONS = [
  ...SIDES.map((side) => `extend ${side}`),
  ...PATH_FURNITURE.map(({ name }) => name),
  'no branch',
  ...BRANCH_FURNITURE.map(({ name }) => name),
];
const NONE_LEGAL = ACTIONS.map(() => false);
const STATE_VALUES = 7;
const ROOMS_IN_VIEW = 4;
const OBSERVATION_SIZE = STATE_VALUES + 2 * ROOMS_IN_VIEW;
const PLOTS_KEPT = 64;

/** Builds a manor along its critical path: extend it by a room, furnish that, and perhaps add a branch. */
export class ManorEnv implements Env<Manor, Draft> {
  readonly actionSpace: DiscreteSpace = { n: ACTIONS.length, names: ACTIONS };
  readonly observationSpace: BoxSpace = { size: OBSERVATION_SIZE, low: -1, high: 1 };
  readonly maxSteps: number;
  readonly kept?: Manor;
  readonly #annex?: Annex;
  readonly #options: ManorEnvOptions;
  readonly #size: PlotSize;
  readonly #plots = new Map<number, Ground>();
  #plot!: Ground;
  #draft!: Draft;
  /** For each side, the whole path if it goes on there. */
  #waysOn: (readonly number[] | undefined)[] | undefined;

  constructor(options: ManorEnvOptions) {
    this.#options = options;
    this.#size = {
      width: options.width,
      height: options.height,
      rooms: options.frame.length,
      branches: options.branches,
    };
    this.kept = options.from;
    if (options.from) this.#annex = new Annex(options.from, options);
    else assertFits(this.#size);
    const rooms = options.frame.length;
    this.maxSteps = this.#annex ? 3 * (rooms - this.#annex.pathRooms) + 1 : 3 * rooms - 1;
    this.reset();
  }

  reset({ seed = 0 }: { seed?: number } = {}): ResetResult {
    // An annex's first room is the kept objective's, to which nothing is added but a branch.
    const furniture = this.#annex ? [0] : [];
    const tension = this.#annex?.tension ?? 0;
    this.restore({ seed, steps: 0, way: this.#plotOf(seed).way, furniture, tension, branches: [] });
    return { observation: this.#observe(), info: this.#info };
  }

  step(action: number): StepResult {
    assertCanStep(this, this.#info, action);
    this.#draft = this.#isLegal(action)
      ? this.#after(action % CHOICES)
      : { ...this.#draft, fault: `"${ACTIONS[action]}" is not legal here` };
    this.#waysOn = undefined;
    return stepResult(this.#observe(), this.#info);
  }

  actionMask(): boolean[] {
    const mask = NONE_LEGAL.slice();
    if (this.#info.status !== 'building') return mask;
    const first = this.#phase * CHOICES;
    for (let action = first; action < first + CHOICES; action++) mask[action] = this.#isLegal(action);
    return mask;
  }

  snapshot(): Draft {
    return this.#draft;
  }

  restore(snapshot: Draft): void {
    this.#plot = this.#plotOf(snapshot.seed);
    this.#draft = snapshot;
    this.#waysOn = undefined;
  }

  /** What follows depends on the step and the tension alone, so a cell's best trajectory is its best start. */
  cell(): string {
    return `${this.#draft.steps},${this.#draft.tension},${Math.min(this.#branches, this.#options.branches)}`;
  }

  content(): Manor {
    return this.#plot.manorOf(this.#draft);
  }

  get #info(): StepInfo {
    const { fault, steps } = this.#draft;
    if (fault) return { status: 'infeasible', reason: fault };
    return { status: steps === this.maxSteps ? 'complete' : 'building' };
  }

  get #phase(): number {
    return (this.#draft.steps + (this.#annex ? BRANCH : FURNISH)) % 3;
  }

  get #branches(): number {
    return this.#draft.branches.length + (this.#annex?.branches ?? 0);
  }

  #plotOf(seed: number): Ground {
    let plot = this.#plots.get(seed);
    if (!plot) {
      if (this.#plots.size === PLOTS_KEPT) this.#plots.clear();
      plot = this.#annex?.groundOf(seed) ?? emptyGround(this.#size, seed);
      this.#plots.set(seed, plot);
    }
    return plot;
  }

  #isLegal(action: number): boolean {
    const phase = this.#phase;
    const choice = action - phase * CHOICES;
    if (choice < 0 || choice >= CHOICES) return false;
    if (phase === EXTEND) return this.#findWaysOn()[choice] !== undefined;
    return phase === FURNISH || choice === 0 || this.#spareBox() !== undefined;
  }

  #after(choice: number): Draft {
    let { seed, steps, way, furniture, tension, branches } = this.#draft;
    const phase = this.#phase;
    if (phase === EXTEND) way = this.#findWaysOn()[choice] as number[];
    if (phase === FURNISH) {
      const { monster = false, light = false } = PATH_FURNITURE[choice];
      furniture = [...furniture, choice];
      tension = tensionAfter(tension, monster, light, this.#options.light);
    }
    if (phase === BRANCH && choice > 0) {
      branches = [
        ...branches,
        { from: furniture.length - 1, box: this.#spareBox() as number, furniture: choice - 1 },
      ];
    }
    return { seed, steps: steps + 1, way, furniture, tension, branches };
  }

  /** A side is legal only if the path can be finished from there, so no episode meets a dead end. */
  #findWaysOn(): (readonly number[] | undefined)[] {
    if (this.#waysOn) return this.#waysOn;
    const { way, furniture, branches } = this.#draft;
    const { neighbours } = this.#plot;
    const built = furniture.length;
    const taken = new Uint8Array(neighbours.length);
    for (let room = 0; room < built; room++) taken[way[room]] = 1;
    for (const { box } of branches) taken[box] = 1;
    const waysOn: (readonly number[] | undefined)[] = SIDES.map(() => undefined);
    const around = neighbours[way[built - 1]];
    for (const { box, side } of around) if (box === way[built]) waysOn[side] = way;
    for (const { box, side } of around) {
      if (!taken[box]) waysOn[side] ??= findWay(neighbours, taken, way.slice(0, built), box, way.length);
    }
    this.#waysOn = waysOn;
    return waysOn;
  }

  #spareBox(): number | undefined {
    const { way, furniture, branches } = this.#draft;
    for (const { box } of this.#plot.neighbours[way[furniture.length - 1]])
      if (!way.includes(box) && !branches.some((branch) => branch.box === box)) return box;
    return undefined;
  }

  /** The kind of step, progress, tension, branches still wanted, and the frame of the next rooms. */
  #observe(): number[] {
    const { frame, branches: wanted } = this.#options;
    const built = this.#draft.furniture.length + (this.#annex ? this.#annex.pathRooms - 1 : 0);
    const phase = this.#phase;
    const level = Math.min(1, this.#draft.tension / MAX_TENSION);
    const lacking = Math.max(0, wanted - this.#branches);
    const observation = new Array<number>(OBSERVATION_SIZE);
    for (let kind = EXTEND; kind <= BRANCH; kind++) observation[kind] = +(kind === phase);
    observation[3] = built / frame.length;
    observation[4] = level;
    observation[5] = Math.min(1, lacking);
    observation[6] = lacking / Math.max(1, wanted);
    for (let at = STATE_VALUES, room = built; at < OBSERVATION_SIZE; at += 2, room++) {
      observation[at] = +(room < frame.length);
      observation[at + 1] = room < frame.length ? frame[room] / MAX_TENSION - level : 0;
    }
    return observation;
  }
}
