import type { DesignerDefinition } from '../core/designer.ts';
import { exhaustiveDesigner } from './exhaustive.ts';
import { geneticDesigner } from './genetic.ts';
import { goExploreDesigner } from './go-explore.ts';
import { mapElitesDesigner } from './map-elites.ts';
import { randomDesigner } from './random.ts';

export const DESIGNERS: readonly DesignerDefinition[] = [
  randomDesigner,
  geneticDesigner,
  goExploreDesigner,
  mapElitesDesigner,
  exhaustiveDesigner,
];
