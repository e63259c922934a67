import type { EliteAxis } from '../core/designer.ts';

/** What the grid needs of a design: its value of each measure, and its reward. */
export interface Placed {
  readonly values: readonly number[];
  readonly reward: number;
  /** How many designs have fallen in its cell. */
  readonly visits: number;
}

/** The values that a measure has taken so far. */
interface Span {
  readonly low: number;
  readonly high: number;
  readonly whole: boolean;
}

export interface GridState<Entry> {
  readonly spans: readonly Span[];
  readonly entries: readonly Entry[];
}

const FINEST_STEP = 2 ** -30;

/** Steps are powers of two, so that a coarser grid merges whole cells and loses no cell's best. */
function stepOf({ low, high, whole }: Span, bins: number): number {
  let step = whole ? 1 : FINEST_STEP;
  while (!(Math.floor(high / step) - Math.floor(low / step) < bins)) step *= 2;
  return step;
}

function widen(span: Span | undefined, value: number): Span {
  const { low, high, whole } = span ?? { low: value, high: value, whole: true };
  return { low: Math.min(low, value), high: Math.max(high, value), whole: whole && Number.isInteger(value) };
}

/** The best entry of each cell. No measure's range is known ahead, so cells widen to stay within `bins` a side. */
export class EliteGrid<Entry extends Placed> {
  readonly #bins: number;
  #spans: readonly Span[] = [];
  #steps: readonly number[] = [];
  #cells = new Map<string, Entry>();

  constructor(bins: number, state?: GridState<Entry>) {
    this.#bins = bins;
    if (state) this.#lay(state.spans, state.entries);
  }

  get entries(): Entry[] {
    return [...this.#cells.values()];
  }

  axes(measures: readonly string[]): EliteAxis[] {
    return this.#spans.map(({ whole }, axis) => ({
      measure: measures[axis],
      step: this.#steps[axis],
      whole,
    }));
  }

  cellOf(values: readonly number[]): number[] {
    return values.map((value, axis) => Math.floor(value / this.#steps[axis]));
  }

  add(entry: Entry): void {
    const spans = entry.values.map((value, axis) => widen(this.#spans[axis], value));
    if (spans.some((span, axis) => stepOf(span, this.#bins) !== this.#steps[axis]))
      this.#lay(spans, this.entries);
    this.#spans = spans;
    this.#place(entry);
  }

  save(): GridState<Entry> {
    return { spans: this.#spans, entries: this.entries };
  }

  #lay(spans: readonly Span[], entries: readonly Entry[]): void {
    this.#spans = spans;
    this.#steps = spans.map((span) => stepOf(span, this.#bins));
    this.#cells = new Map();
    for (const entry of entries) this.#place(entry);
  }

  #place(entry: Entry): void {
    const key = this.cellOf(entry.values).join();
    const held = this.#cells.get(key);
    const best = held && held.reward >= entry.reward ? held : entry;
    this.#cells.set(key, { ...best, visits: entry.visits + (held?.visits ?? 0) });
  }
}
