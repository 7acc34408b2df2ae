import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { lstat, open, readdir, rename, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode } from './file-error.ts';

const DRAFT_NAME = /^\.scene-inspector-[0-9a-f]{16}\.tmp$/;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;
const WINDOWS_PAUSES_MS = [10, 30, 100, 300, 600];

const ignore = (): void => undefined;

/**
 * Writes a hidden file in `folder`, whole and flushed, and lets `publish` give it its real name.
 * The `atomically` package does not serve: it takes a short write, which is how a disk fills up,
 * for a whole one, and it creates missing folders.
 */
export async function withDraft<Result>(
  { folder, data, like }: { folder: string; data: string | Uint8Array; like?: Stats | null },
  publish: (draft: string) => Promise<Result>,
): Promise<Result> {
  const draft = join(folder, `.scene-inspector-${randomBytes(8).toString('hex')}.tmp`);
  const file = await open(draft, 'wx');
  try {
    try {
      if (like) {
        // Not every disk has owners and modes, and only root may give a file away.
        await file.chown(like.uid, like.gid).catch(ignore);
        await file.chmod(like.mode & 0o777).catch(ignore);
      }
      await file.writeFile(data);
      await file.sync();
    } finally {
      await file.close();
    }
    const result = await publish(draft);
    await flushFolder(folder).catch(ignore);
    return result;
  } finally {
    await unlink(draft).catch(ignore);
  }
}

/** Makes a new name outlast a power cut. Windows cannot do this, and has no need to. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r');
  await handle.sync().finally(() => handle.close());
}

/** On Windows a virus scanner or a reader holds a file for a moment: wait, for a second at most. */
export async function moveFile(from: string, to: string): Promise<void> {
  for (const pause of process.platform === 'win32' ? WINDOWS_PAUSES_MS : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!['EPERM', 'EACCES', 'EBUSY'].includes(errorCode(error))) throw error;
      await sleep(pause);
    }
  }
  await rename(from, to);
}

/** Clears away the drafts of processes that were killed while saving. */
export async function sweepDrafts(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    const path = join(folder, name);
    const stats = DRAFT_NAME.test(name) && (await lstat(path).catch(ignore));
    if (stats && Date.now() - stats.mtimeMs > ABANDONED_AFTER_MS) await unlink(path).catch(ignore);
  }
}
