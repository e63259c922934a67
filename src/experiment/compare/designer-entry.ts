import type { DesignerDefinition } from '../../core/designer.ts';
import type { OptionValues } from '../../core/options.ts';

/** A designer with settings of its own. As text: `ga:mutation=0.2:parents=5`. */
export interface DesignerEntry {
  readonly designer: string | DesignerDefinition;
  readonly label?: string;
  readonly set?: OptionValues;
}

export function entryOf(given: string | DesignerDefinition | DesignerEntry): DesignerEntry {
  if (typeof given !== 'string') return 'create' in given ? { designer: given } : given;
  const [designer, ...settings] = given.split(/:(?=[\w.-]+=)/);
  const set = Object.fromEntries(settings.map((setting) => setting.split(/=(.*)/s, 2)));
  return { designer, set, label: settings.length > 0 ? given : undefined };
}
