type Response = 'low' | 'high' | 'band';

/** A two-pole state-variable filter with trapezoidal integration, which stays stable while it is retuned. */
export class Filter {
  readonly #response: Response;
  readonly #damping: number;
  #gain = 0;
  #scale = 0;
  #band = 0;
  #low = 0;

  /** `cutoff` is in cycles a sample. The default `q` gives a Butterworth filter. */
  constructor(response: Response, cutoff: number, q = Math.SQRT1_2) {
    this.#response = response;
    this.#damping = 1 / q;
    this.tune(cutoff);
  }

  tune(cutoff: number): void {
    this.#gain = Math.tan(Math.PI * cutoff);
    this.#scale = 1 / (1 + this.#gain * (this.#gain + this.#damping));
  }

  next(sample: number): number {
    const high = (sample - (this.#gain + this.#damping) * this.#band - this.#low) * this.#scale;
    const band = this.#gain * high + this.#band;
    const low = this.#gain * band + this.#low;
    this.#band = band + this.#gain * high;
    this.#low = low + this.#gain * band;
    if (this.#response === 'band') return band * this.#damping;
    return this.#response === 'low' ? low : high;
  }
}
