import type { Race } from '../../../play/scenery.ts';

const IDLE_HERTZ = 42;
/** The speeds that one gear covers. */
const GEAR_SPAN = 24;
const GLIDE_SECONDS = 0.05;

/** The player's engine: two oscillators an octave apart, behind a filter that the throttle opens. */
export class EngineSound {
  readonly #context = new AudioContext();
  readonly #voices = (['sawtooth', 'square'] as const).map(
    (type) => new OscillatorNode(this.#context, { type, frequency: IDLE_HERTZ }),
  );
  readonly #filter = new BiquadFilterNode(this.#context, { frequency: 300 });
  readonly #volume = new GainNode(this.#context, { gain: 0 });
  #paused = true;

  constructor() {
    this.#filter.connect(this.#volume).connect(this.#context.destination);
    for (const voice of this.#voices) {
      voice.connect(this.#filter);
      voice.start();
    }
  }

  follow({ car, over }: Race): void {
    if (this.#paused) return;
    const hertz = IDLE_HERTZ + 1.1 * car.speed + 1.6 * (Math.min(car.speed, 71) % GEAR_SPAN);
    this.#glide(this.#voices[0].frequency, hertz);
    this.#glide(this.#voices[1].frequency, hertz * 0.505);
    this.#glide(this.#filter.frequency, car.crashing ? 3000 : 300 + 600 * Math.abs(car.throttle));
    this.#glide(this.#volume.gain, over ? 0 : car.crashing ? 0.12 : 0.05);
  }

  setPaused(paused: boolean): void {
    this.#paused = paused;
    if (this.#context.state === 'closed') return;
    if (paused) this.#glide(this.#volume.gain, 0);
    // It is refused only if the stage closes first.
    else this.#context.resume().catch(() => {});
  }

  dispose(): void {
    if (this.#context.state !== 'closed') void this.#context.close();
  }

  #glide(parameter: AudioParam, value: number): void {
    parameter.setTargetAtTime(value, this.#context.currentTime, GLIDE_SECONDS);
  }
}
