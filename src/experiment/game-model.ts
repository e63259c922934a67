import { matchColumns } from '../affect/corpus/select.ts';
import type { DescribedModel } from '../core/affect-model.ts';
import { InputError } from '../core/errors.ts';
import type { Windows } from '../core/evaluator.ts';

/** An affect model that takes a game's windows as they come, whichever of their columns it uses. */
export class GameModel {
  readonly support: DescribedModel['support'];
  readonly #model: DescribedModel['model'];
  /** Undefined when the model uses all columns, in their order. */
  readonly #columns: readonly number[] | undefined;

  constructor({ model, support }: DescribedModel, features: readonly string[]) {
    const columns = matchColumns(model.features, features);
    const lacking = model.features.filter((_, index) => columns[index] < 0);
    if (lacking.length > 0) {
      throw new InputError(
        `The model needs features that this game does not give: ${lacking.join(', ')}. Use a model fitted to this game's telemetry.`,
      );
    }
    this.support = support;
    this.#model = model;
    this.#columns =
      columns.length === features.length && columns.every((column, index) => column === index)
        ? undefined
        : columns;
  }

  predict(windows: Windows): number[] {
    return this.#model.predict(this.#select(windows));
  }

  band(windows: Windows): { low: number[]; high: number[] } | undefined {
    return this.#model.band?.(this.#select(windows));
  }

  /** For each two consecutive windows, the greater of their distances from people's play. */
  distances(windows: Windows): number[] {
    const distances = this.support?.().distances(this.#select(windows)) ?? [];
    return distances.slice(1).map((distance, index) => Math.max(distance, distances[index]));
  }

  #select(windows: Windows): Windows {
    const columns = this.#columns;
    return columns ? windows.map((row) => columns.map((column) => row[column])) : windows;
  }
}
