import { unknownName } from '../../../core/errors.ts';
import type { Random } from '../../../core/random.ts';
import type { Controls } from './controls.ts';
import type { Playthrough } from './playthrough.ts';
import { type Temperament, Walker } from './walker.ts';

/** Chooses the controls before each step. */
export interface Player {
  act(): Controls;
}

/** Makes the player of one game, which it may read but not change. `random` is its own seeded stream. */
export type PlayerFactory = (game: Playthrough, random: Random) => Player;

export const PLAYER_STYLES = ['direct', 'exploring', 'cautious'] as const;
export type PlayerStyle = (typeof PLAYER_STYLES)[number];

const TEMPERAMENTS: Record<PlayerStyle, Temperament> = {
  direct: { pace: 1, looksAbout: 0, explores: false, patience: 0, restsToStamina: 0, fleesAtHealth: 4 },
  exploring: { pace: 1, looksAbout: 1.5, explores: true, patience: 0, restsToStamina: 0, fleesAtHealth: 5 },
  cautious: {
    pace: 0.75,
    looksAbout: 2,
    explores: false,
    patience: 6,
    restsToStamina: 0.9,
    fleesAtHealth: Infinity,
  },
};

export function playerFactory(style: PlayerStyle | PlayerFactory): PlayerFactory {
  if (typeof style === 'function') return style;
  if (!PLAYER_STYLES.includes(style)) throw unknownName('player style', style, PLAYER_STYLES);
  return (game, random) => new Walker(game, random, TEMPERAMENTS[style]);
}
