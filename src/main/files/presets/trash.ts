import { mkdir, mkdtemp, readdir, rm, rmdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { InputError } from '../../../core/input-error.ts';
import { claimFreeName } from '../storage/create-file.ts';
import { moveFile } from '../storage/draft.ts';
import { nullIfMissing } from '../storage/file-error.ts';
import { numberedNames } from './file-name.ts';

const TRASH = '.trash';
const TOKEN = /^\d{4}-\d\d-\d\d-\w{6}$/;

/** Each removal gets a folder of its own, whose name is the token that undoes it. */
export async function moveToTrash(folder: string, id: string): Promise<string> {
  await mkdir(join(folder, TRASH), { recursive: true });
  const bin = await mkdtemp(join(folder, TRASH, `${new Date().toISOString().slice(0, 10)}-`));
  await moveFile(join(folder, id), join(bin, id)).catch(async (error: unknown) => {
    await rmdir(bin);
    throw error;
  });
  return basename(bin);
}

/** The file gets another name if its old one has been taken meanwhile. */
export async function takeFromTrash(
  folder: string,
  token: string,
): Promise<{ oldId: string; id: string }> {
  const bin = join(folder, TRASH, token);
  const names = TOKEN.test(token) ? await readdir(bin).catch(nullIfMissing) : null;
  const oldId = names?.find((name) => !name.startsWith('.'));
  if (oldId === undefined) throw new InputError('That preset is no longer in the trash.');
  const id = await claimFreeName(join(bin, oldId), folder, numberedNames(oldId));
  await rm(join(bin, oldId), { force: true });
  await rmdir(bin).catch(() => undefined);
  return { oldId, id };
}
