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
import { BRANCH_FURNITURE, type Draft, manorOf, PATH_FURNITURE } from './draft.ts';
import { assertFits } from './fit.ts';
import { MAX_TENSION, type Manor } from './manor.ts';
import { findWay, makePlot, type Plot, type PlotSize, SIDES } from './plot.ts';
import { tensionAfter } from './tension.ts';

export interface ManorEnvOptions {
  readonly width: number;
  readonly height: number;
  /** The wanted tension of each room on the path. */
  readonly frame: readonly number[];
  readonly branches: number;
  /** How much tension a light takes off. */
  readonly light: number;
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
const ROOMS_IN_VIEW = 4;
const PLOTS_KEPT = 64;

/** Builds a manor along its critical path: extend it by a room, furnish that, and perhaps add a branch. */
export class ManorEnv implements Env<Manor, Draft> {
  readonly actionSpace: DiscreteSpace = { n: ACTIONS.length, names: ACTIONS };
  readonly observationSpace: BoxSpace = { size: 7 + 2 * ROOMS_IN_VIEW, low: -1, high: 1 };
  readonly maxSteps: number;
  readonly #options: ManorEnvOptions;
  readonly #size: PlotSize;
  readonly #plots = new Map<number, Plot>();
  #plot!: Plot;
  #draft!: Draft;
  /** For each side, the rest of the path if it goes on there. */
  #waysOn: (readonly number[] | undefined)[] | undefined;

  constructor(options: ManorEnvOptions) {
    this.#options = options;
    this.#size = {
      width: options.width,
      height: options.height,
      rooms: options.frame.length,
      branches: options.branches,
    };
    assertFits(this.#size);
    this.maxSteps = 3 * options.frame.length - 1;
    this.reset();
  }

  reset({ seed = 0 }: { seed?: number } = {}): ResetResult {
    this.restore({ seed, steps: 0, way: this.#plotOf(seed).way, furniture: [], branches: [] });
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
    const building = this.#info.status === 'building';
    return ACTIONS.map((_, action) => building && this.#isLegal(action));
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
    const { steps, branches } = this.#draft;
    return `${steps},${this.#tension},${Math.min(branches.length, this.#options.branches)}`;
  }

  content(): Manor {
    return manorOf(this.#draft, this.#plot, this.#size);
  }

  get #info(): StepInfo {
    const { fault, steps } = this.#draft;
    if (fault) return { status: 'infeasible', reason: fault };
    return { status: steps === this.maxSteps ? 'complete' : 'building' };
  }

  get #phase(): number {
    return (this.#draft.steps + 1) % 3;
  }

  get #tension(): number {
    let tension = 0;
    for (const index of this.#draft.furniture) {
      const { monster = false, light = false } = PATH_FURNITURE[index];
      tension = tensionAfter(tension, monster, light, this.#options.light);
    }
    return tension;
  }

  #plotOf(seed: number): Plot {
    let plot = this.#plots.get(seed);
    if (!plot) {
      if (this.#plots.size === PLOTS_KEPT) this.#plots.clear();
      plot = makePlot(this.#size, seed);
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
    let { seed, steps, way, furniture, branches } = this.#draft;
    const phase = this.#phase;
    if (phase === EXTEND) way = way.slice(0, furniture.length).concat(this.#findWaysOn()[choice] as number[]);
    if (phase === FURNISH) furniture = [...furniture, choice];
    if (phase === BRANCH && choice > 0) {
      branches = [
        ...branches,
        { from: furniture.length - 1, box: this.#spareBox() as number, furniture: choice - 1 },
      ];
    }
    return { seed, steps: steps + 1, way, furniture, branches };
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
    for (const { box, side } of around) if (box === way[built]) waysOn[side] = way.slice(built);
    for (const { box, side } of around)
      if (!taken[box]) waysOn[side] ??= findWay(neighbours, taken, box, way.length - built);
    this.#waysOn = waysOn;
    return waysOn;
  }

  #spareBox(): number | undefined {
    const { way, furniture, branches } = this.#draft;
    const isSpare = (box: number): boolean =>
      !way.includes(box) && !branches.some((branch) => branch.box === box);
    return this.#plot.neighbours[way[furniture.length - 1]].find(({ box }) => isSpare(box))?.box;
  }

  /** The kind of step, progress, tension, branches still wanted, and the frame of the next rooms. */
  #observe(): number[] {
    const { frame, branches: wanted } = this.#options;
    const { furniture, branches } = this.#draft;
    const phase = this.#phase;
    const level = Math.min(1, this.#tension / MAX_TENSION);
    const lacking = Math.max(0, wanted - branches.length);
    const observation = [
      +(phase === EXTEND),
      +(phase === FURNISH),
      +(phase === BRANCH),
      furniture.length / frame.length,
      level,
      Math.min(1, lacking),
      lacking / Math.max(1, wanted),
    ];
    for (let room = furniture.length; room < furniture.length + ROOMS_IN_VIEW; room++) {
      observation.push(+(room < frame.length), room < frame.length ? frame[room] / MAX_TENSION - level : 0);
    }
    return observation;
  }
}
