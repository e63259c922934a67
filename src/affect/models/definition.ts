import type { z } from 'zod';
import type { AffectModel, ModelInfo } from '../../core/affect-model.ts';
import type { Training } from './training.ts';

export interface FittedModel<Parameters = unknown> extends AffectModel {
  /** JSON data, from which its definition's `restore` rebuilds it. */
  readonly parameters?: Parameters;
  /** Facts for the result that replace or add to the options, such as the kernel in use. */
  readonly details?: ModelInfo['details'];
}

/** A kind of affect model: its name, its options, and how to fit one. */
export interface ModelDefinition<Shape extends z.ZodRawShape = z.ZodRawShape, Parameters = unknown> {
  readonly name: string;
  readonly description: string;
  /** Zod schemas, each with a default. */
  readonly options: Shape;
  fit(
    training: Training,
    options: z.output<z.ZodObject<Shape>>,
    seed: number,
  ): FittedModel<Parameters> | Promise<FittedModel<Parameters>>;
  /** What `parameters` must look like. A saved file is checked against it before `restore`. */
  readonly schema?: z.ZodType<Parameters>;
  restore?(parameters: Parameters): FittedModel<Parameters>;
}

export function defineModel<Shape extends z.ZodRawShape, Parameters>(
  definition: ModelDefinition<Shape, Parameters>,
): ModelDefinition<Shape, Parameters> {
  return definition;
}
