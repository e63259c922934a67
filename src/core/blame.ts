import { InputError } from './errors.ts';

/** Does `work`, at once or in time, and words anew whatever bad input it refuses. */
export function rewording<Result>(work: () => Result, reword: (message: string) => InputError): Result {
  const blame = (error: unknown): never => {
    throw error instanceof InputError ? reword(error.message) : error;
  };
  try {
    const result = work();
    return result instanceof Promise ? (result.catch(blame) as Result) : result;
  } catch (error) {
    return blame(error);
  }
}

/** Does `work`, and names `source` in what it refuses. */
export function naming<Result>(source: string, work: () => Result): Result {
  return rewording(work, (message) => new InputError(`${source}: ${message}`));
}
