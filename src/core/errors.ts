/** A mistake in what the user gave. Its message names the cause and the way out. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** `String`, but safe for data with a key named `toString`. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[object Object]';
  }
}

/** A user's text inside a message: quoted, on one line, and short. */
export function quote(text: unknown): string {
  const whole = textOf(text);
  return JSON.stringify(whole.length > 80 ? `${whole.slice(0, 77)}...` : whole);
}

export function unknownName(what: string, given: string, valid: Iterable<string>): InputError {
  return new InputError(`Unknown ${what} ${quote(given)}. Choose from: ${[...valid].join(', ')}.`);
}

/** The entry with this name, in any letter case. */
export function findByName<T extends { readonly name: string }>(
  what: string,
  name: string,
  entries: readonly T[],
): T {
  const found = entries.find((entry) => entry.name.toLowerCase() === name.trim().toLowerCase());
  if (found) return found;
  throw unknownName(
    what,
    name,
    entries.map((entry) => entry.name),
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
