export const TILE_METRES = 2.5;
const metres = (length: number): number => length / TILE_METRES;

export const TIME_LIMIT = 240;
/** At the slowest rate, a sprinting step is still shorter than `BODY_RADIUS`, so nobody can jump a wall. */
export const STEP_RATES = { least: 10, most: 240 };
export const BODY_RADIUS = metres(0.4);

/** Lengths are in tiles, times in seconds and angles in radians. */
export const PLAYER = {
  walk: metres(1.4),
  sprint: metres(3.2),
  turnRate: 6,
  sprintSeconds: 5,
  recoverySeconds: 12,
  reach: metres(1.25),
  hitsSurvived: 5,
  /** Monsters overlook a player for this long at the start, and after sending them back to it. */
  graceSeconds: 3,
};

export const MONSTER = {
  patrol: metres(0.9),
  chase: metres(2),
  reach: metres(1.25),
  /** It notices a player this near, even behind it. */
  senses: metres(2),
  waypoints: 6,
  seekSeconds: 4,
  windUpSeconds: 0.5,
  secondsBetweenHits: 1.5,
  /** A patrol further than this from the player stands still, so that a step costs little in a huge manor. */
  awakeWithin: metres(50),
};

/** How far off one is seen, by the light where one stands; the cosine of half the field of view. */
export const SIGHT = { lit: metres(15), dark: metres(7), cosine: 0.5 };
export const EARSHOT = metres(12);
