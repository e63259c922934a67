export const COLOURS = {
  grass: '#5a9c48',
  verge: '#6fb254',
  mown: '#66a94e',
  road: '#454a54',
  paint: '#f4f4ee',
  kerb: '#d8382f',
  barrier: '#2f6fd0',
  concrete: '#b4b2aa',
  loop: '#f59a1f',
  dark: '#1b1e25',
} as const;

/** The player's car comes first. */
export const CAR_COLOURS = ['#ee3426', '#22a7f0', '#ffd023', '#a85cf0'] as const;
