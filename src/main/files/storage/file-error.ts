import { basename } from 'node:path';
import { InputError, messageOf } from '../../../core/input-error.ts';

const CAUSES: Readonly<Record<string, string | { read: string; write: string }>> = {
  ENOENT: { read: 'there is no such file', write: 'its folder does not exist' },
  ENOTDIR: 'part of its path is a file, not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder, not a file',
  EACCES: {
    read: 'you have no permission to read it',
    write: 'the file or its folder is read-only, or you have no permission',
  },
  EPERM: {
    read: 'you have no permission to read it',
    write: 'the file or its folder is read-only, or another program is using it',
  },
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'your share of the disk is full',
  EFBIG: 'it is larger than this disk or account allows',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'its name or path is too long',
  ELOOP: 'its links lead round in a circle',
  EMFILE: 'too many files are open',
  ENFILE: 'too many files are open',
  EIO: 'the disk reported a fault',
  ENXIO: 'nothing is at its other end',
  EPIPE: 'nothing is at its other end',
  ERR_INVALID_ARG_VALUE: 'that is not a valid file name',
};

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** For `catch`: null where there is no such file, while every other fault stays one. */
export function nullIfMissing(error: unknown): null {
  if (errorCode(error) === 'ENOENT') return null;
  throw error;
}

/** An InputError is already in plain words, and is passed on as it is. */
export function fileError(error: unknown, verb: 'read' | 'write', path: string): InputError {
  if (error instanceof InputError) return error;
  const known = CAUSES[errorCode(error)] ?? messageOf(error).replace(/\.$/, '');
  const cause = typeof known === 'string' ? known : known[verb];
  return new InputError(`Cannot ${verb} ${basename(path) || path}: ${cause}.`, { cause: error });
}
