/** After a longer stall the game slows down rather than leaps. */
const LONGEST_FRAME_SECONDS = 0.5;

/** Calls `step` at a fixed rate and `draw` once a frame, until `step` gives false or the result is called. */
export function runClock(
  stepsPerSecond: number,
  step: () => boolean,
  draw: (between: number) => void,
): () => void {
  let [before, owed, running] = [performance.now(), 0, true];
  function frame(): void {
    if (!running) return;
    const now = performance.now();
    owed += Math.min(LONGEST_FRAME_SECONDS, (now - before) / 1000) * stepsPerSecond;
    before = now;
    for (; running && owed >= 1; owed--) if (!step()) running = false;
    draw(running ? owed : 1);
    requestAnimationFrame(frame);
  }
  requestAnimationFrame(frame);
  return () => {
    running = false;
  };
}

/** The keys that are down. One tapped between two steps counts for the next. */
export class HeldKeys {
  readonly #held = new Set<string>();
  readonly #tapped = new Set<string>();

  press(code: string): void {
    this.#held.add(code);
    this.#tapped.add(code);
  }

  release(code: string): void {
    this.#held.delete(code);
  }

  take(): ReadonlySet<string> {
    const keys = new Set([...this.#held, ...this.#tapped]);
    this.#tapped.clear();
    return keys;
  }

  clear(): void {
    this.#held.clear();
    this.#tapped.clear();
  }
}

export const minutes = (seconds: number): string =>
  `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
