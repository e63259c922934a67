export function notify(notice: string): void {
  console.error(`Note: ${notice}`);
}

/** Prints the result as JSON, or else the lines that `describe` makes of it. */
export function print(json: boolean | undefined, result: object, describe: () => (string | false)[]): void {
  console.log(
    json
      ? JSON.stringify(result)
      : describe()
          .filter((line) => line !== false)
          .join('\n'),
  );
}

export const field = (name: string, value: unknown): string => `${name.padEnd(13)}${value}`;

export function formatScore({ reward, accuracy }: { reward: number; accuracy: number | null }): string {
  return `reward ${reward.toFixed(3)}, accuracy ${accuracy === null ? 'not defined' : `${(100 * accuracy).toFixed(1)}%`}`;
}
