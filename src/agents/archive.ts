export interface Cell {
  readonly key: string;
  /** The seed of the episode, and the actions that reached the cell. */
  readonly seed: number;
  readonly actions: readonly number[];
  readonly reward: number;
  /** Empty when the design is complete. */
  readonly legal: readonly number[];
  /** Legal actions that have not been explored from here. */
  untried: number[];
}

/** Past this many cells at one depth the worst is dropped, so that memory is bounded at any budget. */
const MAX_CELLS_A_DEPTH = 2000;

function beats(cell: Cell, other: Cell): boolean {
  return (
    cell.reward > other.reward || (cell.reward === other.reward && cell.actions.length < other.actions.length)
  );
}

function insert(ranked: Cell[], cell: Cell): void {
  const place = ranked.findIndex((other) => beats(cell, other));
  ranked.splice(place < 0 ? ranked.length : place, 0, cell);
}

/** Go-Explore's archive: the best trajectory known for each cell, ranked within its depth. */
export class Archive {
  /** For each number of actions, its cells, best first. */
  readonly depths: Cell[][] = [];
  /** The cells of complete designs, best first, and shortest first among equals. */
  readonly complete: Cell[] = [];
  readonly #byKey = new Map<string, Cell>();

  /** Keeps a cell that is new, or better than the one it would replace, and says whether it did. */
  offer(cell: Cell): boolean {
    const rival = this.#byKey.get(cell.key);
    if (rival) {
      if (!beats(cell, rival)) return false;
      this.#remove(rival);
    }
    while (this.depths.length <= cell.actions.length) this.depths.push([]);
    const ranked = this.depths[cell.actions.length];
    insert(ranked, cell);
    if (cell.legal.length === 0) insert(this.complete, cell);
    this.#byKey.set(cell.key, cell);
    if (ranked.length > MAX_CELLS_A_DEPTH) this.#remove(ranked[MAX_CELLS_A_DEPTH]);
    return this.#byKey.has(cell.key);
  }

  #remove(cell: Cell): void {
    const ranked = this.depths[cell.actions.length];
    ranked.splice(ranked.indexOf(cell), 1);
    if (cell.legal.length === 0) this.complete.splice(this.complete.indexOf(cell), 1);
    this.#byKey.delete(cell.key);
  }
}
