import { constants, type Stats } from 'node:fs';
import { access, open, readlink, realpath, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { moveFile, withDraft } from './draft.ts';
import { fileError, nullIfMissing } from './file-error.ts';

const latestWrites = new Map<string, Promise<unknown>>();

/**
 * Afterwards the file is whole, old or new, whatever happens meanwhile. Writes to one path land in
 * the order they were asked for. A link is followed, and a device or a pipe is written into.
 */
export async function writeFileSafely(path: string, data: string | Uint8Array): Promise<void> {
  const key = resolve(path);
  const write = (): Promise<void> => replace(path, data);
  const turn = latestWrites.get(key)?.then(write, write) ?? write();
  latestWrites.set(key, turn);
  try {
    await turn;
  } catch (error) {
    throw fileError(error, 'write', path);
  } finally {
    if (latestWrites.get(key) === turn) latestWrites.delete(key);
  }
}

async function replace(path: string, data: string | Uint8Array): Promise<void> {
  const old = await stat(path).catch(nullIfMissing);
  if (old?.isCharacterDevice() || old?.isFIFO()) return pour(path, data);
  if (old) await checkReplaceable(path, old);
  else if (/[\\/]$/.test(path)) throw new Error('there is no such folder, and no file name');
  const target = old ? await realpath(path) : await endOfLinks(path);
  await withDraft({ folder: dirname(target), data, like: old }, (draft) => moveFile(draft, target));
}

/** Renaming asks only the folder's permission, so the file's own has to be looked at here. */
async function checkReplaceable(path: string, old: Stats): Promise<void> {
  if (old.isDirectory()) throw new Error('it is a folder, not a file');
  if (!old.isFile()) throw new Error('it is not an ordinary file');
  if (!(old.mode & 0o222)) throw new Error('the file is read-only');
  await access(path, constants.W_OK);
}

/** Where a new file belongs when `path` may be a link to one that does not exist yet. */
async function endOfLinks(path: string): Promise<string> {
  const folder = await realpath(dirname(path));
  const target = await readlink(path).catch(() => null);
  return target === null ? resolve(folder, basename(path)) : endOfLinks(resolve(folder, target));
}

async function pour(path: string, data: string | Uint8Array): Promise<void> {
  // An ordinary open would wait for ever on a pipe that nobody reads; this one fails at once.
  const probe = await open(path, constants.O_WRONLY | constants.O_NONBLOCK);
  await writeFile(path, data).finally(() => probe.close());
}
