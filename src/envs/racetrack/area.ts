/** A rectangle of tiles, on which a search leaves marks. */
export class Area {
  readonly #west: number;
  readonly #south: number;
  readonly #width: number;
  readonly #height: number;
  readonly #marks: (number | undefined)[];

  constructor(west: number, south: number, width: number, height: number) {
    this.#west = west;
    this.#south = south;
    this.#width = width;
    this.#height = height;
    this.#marks = new Array(width * height);
  }

  /** Whether a tile is inside, and has no mark yet. */
  isBlank(x: number, y: number): boolean {
    return this.#holds(x, y) && this.#marks[this.#indexOf(x, y)] === undefined;
  }

  markAt(x: number, y: number): number | undefined {
    return this.#holds(x, y) ? this.#marks[this.#indexOf(x, y)] : undefined;
  }

  mark(x: number, y: number, value: number): void {
    this.#marks[this.#indexOf(x, y)] = value;
  }

  #holds(x: number, y: number): boolean {
    return (
      x >= this.#west && x < this.#west + this.#width && y >= this.#south && y < this.#south + this.#height
    );
  }

  #indexOf(x: number, y: number): number {
    return (y - this.#south) * this.#width + x - this.#west;
  }
}
