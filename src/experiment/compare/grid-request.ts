import type { DesignerDefinition } from '../../core/designer.ts';
import type { Target } from '../../core/target.ts';
import type { HoldoutRequest } from '../judges.ts';
import type { ProblemRequest } from '../problem.ts';
import type { DesignerEntry } from './designer-entry.ts';

export interface GridRequest extends Omit<ProblemRequest, 'target' | 'cluster'>, HoldoutRequest {
  /** `random`, `ga` and `go-explore` by default. */
  readonly designers?: readonly (string | DesignerDefinition | DesignerEntry)[];
  readonly targets?: readonly (string | readonly number[] | Target)[];
  readonly clusters?: readonly (string | number)[];
  /** Runs in each cell, 10 by default, with the seeds `seed`, `seed + 1`, and so on. */
  readonly runs?: number;
  readonly seed?: number;
  readonly budget?: number;
}
