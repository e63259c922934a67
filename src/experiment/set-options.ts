import type { z } from 'zod';
import { unknownName } from '../core/errors.ts';
import type { OptionValues } from '../core/options.ts';

export interface OptionOwner {
  readonly name: string;
  readonly options: z.ZodRawShape;
}

const fold = (key: string): string => key.toLowerCase().replace(/[-_\s]/g, '');

/** Hands each `key` to every owner that has such an option, and each `owner.key` to that owner alone. */
export function shareOptions(
  given: OptionValues,
  owners: readonly (OptionOwner | undefined)[],
): OptionValues[] {
  const shares = owners.map((): Record<string, unknown> => ({}));
  const generalFirst = Object.entries(given).sort(
    ([a], [b]) => Number(a.includes('.')) - Number(b.includes('.')),
  );
  for (const [key, value] of generalFirst) {
    let taken = false;
    owners.forEach((owner, index) => {
      const option = Object.keys(owner?.options ?? {}).find((name) =>
        [fold(name), fold(`${owner?.name}.${name}`)].includes(fold(key)),
      );
      if (option === undefined) return;
      shares[index][option] = value;
      taken = true;
    });
    if (!taken)
      throw unknownName('option', key, new Set(owners.flatMap((owner) => Object.keys(owner?.options ?? {}))));
  }
  return shares;
}

/** Whether `given` sets this option too: by its bare name, or by one with its owner. */
export function setsOption(given: OptionValues, key: string): boolean {
  const names = [key, key.slice(key.lastIndexOf('.') + 1)].map(fold);
  return Object.keys(given).some((other) => names.includes(fold(other)));
}
