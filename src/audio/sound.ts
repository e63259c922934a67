/** Mono audio, with samples from -1 to 1. */
export interface Sound {
  readonly rate: number;
  readonly samples: Float32Array;
}

export interface SoundTags {
  readonly instrument?: string;
  readonly note?: string;
  readonly octave?: number;
}

export interface BankSound extends SoundTags {
  readonly id: string;
  /** Higher is more tense. Only the order and the spacing within one bank mean anything. */
  readonly score: number;
  /** Where the score comes from: people's preferences, the user's own tags, or a model (so it is model-labelled). */
  readonly rankedBy: 'people' | 'tags' | 'model';
  load(): Promise<Sound>;
}

/** Sounds to score a level with. */
export interface Bank {
  readonly name: string;
  /** Highest score first. Never empty. */
  readonly sounds: readonly BankSound[];
  readonly credit?: string;
}

export function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (const sample of samples) peak = Math.max(peak, Math.abs(sample));
  return peak;
}

export function joined(first: Float32Array, second: Float32Array): Float32Array {
  const samples = new Float32Array(first.length + second.length);
  samples.set(first);
  samples.set(second, first.length);
  return samples;
}
