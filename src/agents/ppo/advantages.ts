interface Trajectory {
  readonly rewards: readonly number[];
  readonly values: readonly number[];
  /** The value of the state after the last step. */
  readonly nextValue: number;
  /** Nothing follows a terminated episode, while a truncated one would have gone on. */
  readonly terminated: boolean;
}

/** Generalised advantage estimation (Schulman and others, 2016), and the returns that the value learns. */
export function estimateAdvantages(
  { rewards, values, nextValue, terminated }: Trajectory,
  { discount, lambda }: { discount: number; lambda: number },
): { advantages: number[]; returns: number[] } {
  const advantages = new Array<number>(rewards.length);
  let following = terminated ? 0 : nextValue;
  let advantage = 0;
  for (let step = rewards.length - 1; step >= 0; step--) {
    advantage = rewards[step] + discount * following - values[step] + discount * lambda * advantage;
    advantages[step] = advantage;
    following = values[step];
  }
  return { advantages, returns: advantages.map((value, step) => value + values[step]) };
}
