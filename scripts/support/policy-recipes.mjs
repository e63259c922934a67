/** How each shipped policy is trained. */
export const RECIPES = {
  racetrack: { budget: 60_000 },
  manor: { budget: 600_000, set: { targets: 16, episodes: 4, discount: 0.95 } },
};
