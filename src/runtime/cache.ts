import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { homedir, hostname } from 'node:os';
import { isAbsolute, join } from 'node:path';

const REMOVE = { recursive: true, force: true };

export function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  if (XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME)) return join(XDG_CACHE_HOME, 'scene-inspector');
  if (process.platform === 'darwin') return join(homedir(), 'Library/Caches/scene-inspector');
  if (process.platform === 'win32' && LOCALAPPDATA) return join(LOCALAPPDATA, 'scene-inspector');
  return join(homedir(), '.cache/scene-inspector');
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

// Process ids mean something only on their own machine, and a home folder may be shared.
const workPrefix = (): string => `partial-${encodeURIComponent(hostname())}+`;

async function removeAbandonedWork(cache: string): Promise<void> {
  const prefix = workPrefix();
  for (const name of await readdir(cache)) {
    if (name.startsWith(prefix) && !isRunning(parseInt(name.slice(prefix.length), 10))) {
      await rm(join(cache, name), REMOVE);
    }
  }
}

/**
 * Makes the cache's folder `name`. `prepare` works in a private folder and returns the subfolder to
 * keep, which then appears by one rename. So an interrupted run leaves nothing that looks finished,
 * and of two runs at once the first to finish wins. `isWhole` tells a winner from a damaged folder.
 */
export async function addToCache(
  name: string,
  prepare: (workFolder: string) => Promise<string>,
  isWhole: (folder: string) => boolean,
): Promise<void> {
  const cache = cacheFolder();
  const target = join(cache, name);
  await mkdir(cache, { recursive: true });
  await removeAbandonedWork(cache);
  const work = await mkdtemp(join(cache, `${workPrefix()}${process.pid}-`));
  try {
    if (existsSync(target) && !isWhole(target)) {
      // Another run may have cleared it away first.
      await rename(target, join(work, 'damaged')).catch(() => undefined);
    }
    const prepared = await prepare(work);
    await rename(prepared, target).catch((error: unknown) => {
      if (!isWhole(target)) throw error;
    });
  } finally {
    await rm(work, REMOVE);
  }
}
