import { matchColumns } from './select.ts';

/** Columns that the racing game has and a game of another genre would not. */
const RACING_COLUMNS = [
  ...[
    'Standing',
    'IsLooping',
    'IsCrashing',
    'IsOffRoad',
    'GasPedal',
    'Steering',
    'Lap',
    'DistanceToWayPoint',
  ].flatMap((name) => [`player${name}`, `bot${name}`]),
  'playerIsMidAir',
  'visibleLoopCount',
];

const GENERAL_COLUMNS = [
  ...['Score', 'Speed', 'IsGrounded', 'DeltaDistance', 'DeltaRotation', 'Respawn'].flatMap((name) => [
    `player${name}`,
    `bot${name}`,
  ]),
  'visibleBotCount',
  'botPlayerDistance',
];

/** Leaving these out gives the 29 features that the EDRL paper counts. */
export const SOLID_RALLY_UNUSED = ['playerScore', 'botScore', 'botRespawn'];

export const SOLID_RALLY_CLUSTERS = { beginners: '2', excited: '3', unexcited: '4' };

/** Goes by columns and not by hash, so that subsets and re-saved copies count too. */
export function isSolidRally(features: readonly string[]): boolean {
  const countAmong = (names: readonly string[]): number =>
    matchColumns(features, names).filter((index) => index >= 0).length;
  const racing = countAmong(RACING_COLUMNS);
  return racing > 0 && racing + countAmong(GENERAL_COLUMNS) > features.length / 2;
}
