export const formatCount = (count: number): string => count.toLocaleString('en-US');

/** "1 room", "1,200 rooms". */
export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

/** A share from 0 to 1, in whole per cent. */
export const percent = (share: number): string => `${Math.round(100 * share)}%`;
