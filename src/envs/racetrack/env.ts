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
import { canClose, cutsNothingOff, shortestClosure } from './closure.ts';
import { type GridSize, TrackGrid } from './grid.ts';
import { OBSERVATION_SIZE, observeTrack } from './observation.ts';
import { countPieces, lay, layAll, NO_WAY_BACK } from './rules.ts';
import { cursorAfter, PIECES, type Piece, type Racetrack } from './track.ts';

interface RacetrackEnvOptions extends GridSize {
  readonly pieces: number;
}

interface Snapshot {
  readonly pieces: readonly Piece[];
  readonly info: StepInfo;
}

/** Lays a racetrack piece by piece. A piece is legal if it fits and the circuit can still be closed. */
export class RacetrackEnv implements Env<Racetrack, Snapshot> {
  readonly actionSpace: DiscreteSpace = { n: PIECES.length, names: PIECES };
  readonly observationSpace: BoxSpace = { size: OBSERVATION_SIZE, low: -1, high: 1 };
  readonly maxSteps: number;
  readonly #grid: TrackGrid;
  #info: StepInfo = { status: 'building' };
  #mask: boolean[] | undefined;
  #content: Racetrack | undefined;

  constructor(options: RacetrackEnvOptions) {
    this.maxSteps = options.pieces;
    this.#grid = new TrackGrid(options);
  }

  reset(): ResetResult {
    this.restore({ pieces: [], info: { status: 'building' } });
    this.#info = this.#judge(canClose(this.#grid) ? undefined : NO_WAY_BACK);
    return { observation: observeTrack(this.#grid, this.maxSteps), info: this.#info };
  }

  step(action: number): StepResult {
    assertCanStep(this, this.#info, action);
    const legal = this.actionMask()[action];
    const collision = lay(this.#grid, PIECES[action]);
    this.#mask = this.#content = undefined;
    const stranded = this.#grid.isClosed ? 'the circuit closes before its last piece' : NO_WAY_BACK;
    this.#info = this.#judge(collision ?? (legal ? undefined : stranded));
    return stepResult(observeTrack(this.#grid, this.maxSteps), this.#info);
  }

  actionMask(): boolean[] {
    if (this.#info.status !== 'building') return PIECES.map(() => false);
    this.#mask ??= PIECES.map((piece) => this.#isLegal(piece));
    return [...this.#mask];
  }

  snapshot(): Snapshot {
    return { pieces: [...this.#grid.pieces], info: this.#info };
  }

  restore(snapshot: Snapshot): void {
    const laid = this.#grid.pieces;
    let shared = 0;
    while (shared < laid.length && laid[shared] === snapshot.pieces[shared]) shared++;
    this.#grid.truncate(shared);
    layAll(this.#grid, snapshot.pieces.slice(shared));
    this.#info = snapshot.info;
    this.#mask = this.#content = undefined;
  }

  cell(): string {
    return Object.values(countPieces(this.content())).join();
  }

  content(): Racetrack {
    this.#content ??= { pieces: [...this.#grid.pieces], closure: shortestClosure(this.#grid) ?? [] };
    return this.#content;
  }

  #judge(fault: string | undefined): StepInfo {
    if (fault) return { status: 'infeasible', reason: fault };
    if (this.#grid.pieces.length === this.maxSteps) return { status: 'complete' };
    if (this.actionMask().includes(true)) return { status: 'building' };
    return { status: 'infeasible', reason: `there is no room for piece ${this.#grid.pieces.length + 1}` };
  }

  #isLegal(piece: Piece): boolean {
    const grid = this.#grid;
    if (grid.obstacle(piece)) return false;
    const exit = cursorAfter(piece, grid.cursor);
    if (cutsNothingOff(grid, piece)) return grid.isFree(exit.x, exit.y);
    const laid = grid.pieces.length;
    grid.push(piece);
    const legal = grid.isClosed ? laid + 1 === this.maxSteps : canClose(grid);
    grid.truncate(laid);
    return legal;
  }
}
