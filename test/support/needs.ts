import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { beforeEach } from 'vitest';

/** A path inside the `shared` folder beside the checkout. */
export const shared = (path = '') => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));

/** Call inside `describe`: its tests skip with a reason when `what` is absent, and fail under CI. */
export function needs(what, present) {
  beforeEach((context) => {
    if (present) return;
    if (process.env.CI === 'true') throw new Error(`${what} is absent, and CI needs it`);
    context.skip(`${what} is absent`);
  });
}

export const needsShared = () => needs('../shared', existsSync(shared('data')));
