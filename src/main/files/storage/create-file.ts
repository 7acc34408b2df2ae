import { link, unlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { moveFile, withDraft } from './draft.ts';
import { errorCode, fileError } from './file-error.ts';

/** The name to try first, second, third… */
export type NameSeries = (attempt: number) => string;

/** Fails with EEXIST, and never overwrites, whichever process got there first. */
async function claim(from: string, to: string): Promise<void> {
  try {
    await link(from, to);
  } catch (error) {
    if (['EEXIST', 'ENOENT'].includes(errorCode(error))) throw error;
    // FAT and some network disks have no hard links. There an empty file holds the name meanwhile.
    await writeFile(to, '', { flag: 'wx' });
    await moveFile(from, to).catch(async (fault: unknown) => {
      await unlink(to);
      throw fault;
    });
  }
}

/** Gives the file `from` the first name in `folder` that is free. Its old name may remain. */
export async function claimFreeName(
  from: string,
  folder: string,
  names: NameSeries,
): Promise<string> {
  for (let attempt = 1; ; attempt++) {
    try {
      await claim(from, join(folder, names(attempt)));
      return names(attempt);
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') throw error;
    }
  }
}

/** A new file, which appears whole or not at all. Resolves to the name it got. */
export async function createFile(
  folder: string,
  names: NameSeries,
  data: string | Uint8Array,
): Promise<string> {
  try {
    return await withDraft({ folder, data }, (draft) => claimFreeName(draft, folder, names));
  } catch (error) {
    throw fileError(error, 'write', join(folder, names(1)));
  }
}
