import { InputError } from '../core/errors.ts';

const NOT_A_FOLDER = 'a part of that path is a file, not a folder. Choose another path';
const FORBIDDEN = 'permission is denied. Change its permissions or choose another path';
const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder. Check the path',
  EISDIR: 'it is a folder. Name a file',
  ENOTDIR: NOT_A_FOLDER,
  EEXIST: NOT_A_FOLDER,
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  EROFS: 'the disk is read-only. Choose another path',
  ENAMETOOLONG: 'the name is too long. Choose a shorter one',
  ELOOP: 'its links form a loop. Choose another path',
  ENXIO: 'it is not a file or a pipe. Name a file',
  ERR_INVALID_ARG_VALUE: 'that is not a valid path. Choose another',
};

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | undefined)?.code);
}

/** A fault of the file system in the user's terms. Other errors come back unchanged. */
export function fileError(error: unknown, action: 'read' | 'write', path: string): unknown {
  const code = codeOf(error);
  if (code === 'ENOSPC' || code === 'EDQUOT') {
    return new Error(`Cannot write ${path}: the disk is full. Free some space.`, { cause: error });
  }
  if (code === 'EFBIG') {
    const advice = 'the disk is full, or limits the size of files. Free some space, or raise the limit';
    return new Error(`Cannot write ${path}: ${advice}.`, { cause: error });
  }
  const cause = CAUSES[code];
  return cause ? new InputError(`Cannot ${action} ${path}: ${cause}.`, { cause: error }) : error;
}

/** Does something to a path, and gives any fault of the file system in the user's terms. */
export async function onPath<T>(action: 'read' | 'write', path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw fileError(error, action, path);
  }
}
