export function formatReward(reward: number): string {
  return Number(reward.toFixed(3)) === 0 ? '0.000' : reward.toFixed(3).replace('-', '−');
}

export function formatShare(share: number | null): string {
  return share === null ? 'n/a' : `${(share * 100).toFixed(1)}%`;
}

export function formatCount(count: number): string {
  return count.toLocaleString('en-US');
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
