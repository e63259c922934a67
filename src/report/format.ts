export function formatReward(reward: number): string {
  return Number(reward.toFixed(3)) === 0 ? '0.000' : reward.toFixed(3).replace('-', '−');
}

export function formatShare(share: number | null): string {
  return share === null ? 'n/a' : `${(share * 100).toFixed(1)}%`;
}

/** "pathRooms" becomes "Path rooms". Abbreviations keep their capitals. */
export function inWords(name: string): string {
  const spaced = name.replace(/([a-z\d])([A-Z])/g, '$1 $2');
  return capitalise(spaced.replace(/ [A-Z](?=[a-z])/g, (start) => start.toLowerCase()));
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
