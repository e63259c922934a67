export type Behaviour = 'patrolling' | 'chasing' | 'seeking' | 'attacking';
export type Ending = 'objective' | 'timeLimit';
export type Key = 'forward' | 'back' | 'right' | 'left' | 'turnRight' | 'turnLeft' | 'sprint' | 'use';

/** A monster's id is its place in the manor's `monsters`. */
export type Happening =
  | { event: 'levelStart' | 'levelComplete' | 'playerStart' | 'roomChange' | 'tileChange' | 'itemCollected' }
  | { event: 'playerEnd'; ending: Ending }
  | { event: 'playerStatus'; health: number; deaths: number }
  | { event: 'playerInput'; key: Key }
  | { event: 'playerDamage' | 'playerDeath' | 'monsterSight'; monster: number }
  | { event: 'monsterStatus' | 'monsterBehaviour'; monster: number; behaviour: Behaviour }
  | { event: 'monsterPatrol'; monster: number; waypoint: number }
  | { event: 'monsterGrowl'; monster: number; growl: 'patrol' | 'chase'; heard: boolean };

/** The place is the monster's in events named after monsters, and otherwise the player's. */
export type ManorEvent = Readonly<
  Happening & { time: number; room: number; tile: number; x: number; y: number }
>;
