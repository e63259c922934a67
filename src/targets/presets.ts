import type { Target } from '../core/target.ts';

export const PRESETS: readonly Target[] = [
  { name: 'max', kind: 'levels', values: [0, 3] },
  { name: 'min', kind: 'levels', values: [3, 0] },
  { name: 'fluctuating', kind: 'levels', values: [0, 3, 0, 3] },
];
