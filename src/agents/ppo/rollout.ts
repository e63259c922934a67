import type { Step } from './episode.ts';

export interface Sample {
  readonly step: Step;
  readonly advantage: number;
  readonly return: number;
}

/** Samples in flat arrays, which cross between threads cheaply. */
export interface Rollout {
  readonly size: number;
  readonly inputs: Float32Array;
  /** For each action: 1 if it is legal, 2 if it was taken too. */
  readonly marks: Uint8Array;
  /** Log probability, value, advantage and return. */
  readonly figures: Float32Array;
}

export const [LOG_PROBABILITY, VALUE, ADVANTAGE, RETURN, FIGURES] = [0, 1, 2, 3, 4];

export function packSamples(samples: readonly Sample[], actions: number): Rollout {
  const size = samples.length;
  const width = samples[0]?.step.input.length ?? 0;
  const rollout = {
    size,
    inputs: new Float32Array(size * width),
    marks: new Uint8Array(size * actions),
    figures: new Float32Array(size * FIGURES),
  };
  samples.forEach(({ step, advantage, return: earned }, row) => {
    rollout.inputs.set(step.input, row * width);
    for (const action of step.legal) rollout.marks[row * actions + action] = action === step.action ? 2 : 1;
    rollout.figures.set([step.logProbability, step.value, advantage, earned], row * FIGURES);
  });
  return rollout;
}

export function joinRollouts(parts: readonly Rollout[]): Rollout {
  function joined<Values extends Float32Array | Uint8Array>(
    arrays: Values[],
    make: new (length: number) => Values,
  ): Values {
    const whole = new make(arrays.reduce((sum, array) => sum + array.length, 0));
    let at = 0;
    for (const array of arrays) {
      whole.set(array, at);
      at += array.length;
    }
    return whole;
  }
  return {
    size: parts.reduce((sum, { size }) => sum + size, 0),
    inputs: joined(
      parts.map(({ inputs }) => inputs),
      Float32Array,
    ),
    marks: joined(
      parts.map(({ marks }) => marks),
      Uint8Array,
    ),
    figures: joined(
      parts.map(({ figures }) => figures),
      Float32Array,
    ),
  };
}

export function figureOf({ size, figures }: Rollout, figure: number): number[] {
  return Array.from({ length: size }, (_, row) => figures[row * FIGURES + figure]);
}
