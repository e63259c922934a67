import { type OptionValues, parseOption } from '../../core/options.ts';
import { gameFlagsIn } from '../game-setup.ts';
import type { OptionOwner } from '../set-options.ts';
import { shareOptions } from '../set-options.ts';
import type { GridRequest } from './grid-request.ts';
import type { KeyPath } from './request-fault.ts';
import { at } from './request-fault.ts';

/** Checks each option alone, so that a mistake is traced to its key. */
function checkEach(path: KeyPath, set: OptionValues, owners: readonly (OptionOwner | undefined)[]): void {
  for (const [key, value] of Object.entries(set)) {
    at([...path, key], () =>
      shareOptions({ [key]: value }, owners).forEach((share, index) => {
        const owner = owners[index];
        for (const name of Object.keys(share))
          if (owner) parseOption(`The option ${name} of ${owner.name}`, owner.options[name], value);
      }),
    );
  }
}

const qualified = (owner: { name: string } | undefined, options: OptionValues): OptionValues =>
  Object.fromEntries(Object.entries(options).map(([key, value]) => [`${owner?.name}.${key}`, value]));

/** For each designer, all that its jobs `set`, and the part of that which they share. Each key names its owner. */
export function optionsOfJobs(
  request: GridRequest,
  { game, model }: { readonly game: OptionOwner; readonly model: OptionOwner | undefined },
  designers: readonly { readonly designer: OptionOwner; readonly set?: OptionValues }[],
): { shared: OptionValues; byDesigner: OptionValues[] } {
  const owners = [game, model, ...designers.map(({ designer }) => designer)];
  const set = { ...request.set };
  checkEach(['set'], set, owners);
  for (const [owner, flags] of [
    [game, gameFlagsIn(request)],
    [model, model && request.k !== undefined ? { k: request.k } : {}],
  ] as const) {
    checkEach([], flags, [owner]);
    Object.assign(set, qualified(owner, flags));
  }
  const [forGame, forModel, ...forDesigners] = shareOptions(set, owners);
  const shared = { ...qualified(game, forGame), ...qualified(model, forModel) };
  const byDesigner = designers.map(({ designer, set: own = {} }, index) => {
    checkEach(['designers', index, 'set'], own, [designer]);
    return {
      ...shared,
      ...qualified(designer, { ...forDesigners[index], ...shareOptions(own, [designer])[0] }),
    };
  });
  return { shared, byDesigner };
}
