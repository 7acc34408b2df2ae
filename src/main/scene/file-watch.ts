import { realpath, stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';

/** An editor's save is several writes; reading waits until they have stopped for this long. */
const QUIET_MS = 150;

/** Changes whenever the file is written or replaced; null while there is no file. */
export async function fileStamp(path: string): Promise<string | null> {
  const stats = await stat(path).catch(() => null);
  return stats && `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`;
}

/** Calls `onChange` whenever the file differs from how it last stood, until `signal` aborts. */
export async function watchFile(
  path: string,
  stamp: string | null,
  signal: AbortSignal,
  listeners: { onChange(): void; onError(error: unknown): void },
): Promise<void> {
  const { watch } = await import('chokidar');
  const files = [resolve(path), await realpath(path).catch(() => resolve(path))];
  // The folder is watched, since a save by rename replaces the file and would end a watch on it.
  const folders = [...new Set(files.map((file) => dirname(file)))];
  if (signal.aborted) return;

  let timer: NodeJS.Timeout | undefined;
  let last = stamp;
  const compare = async (): Promise<void> => {
    const now = await fileStamp(path);
    if (now === last || signal.aborted) return;
    last = now;
    listeners.onChange();
  };
  const compareWhenQuiet = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => void compare(), QUIET_MS);
  };
  const wanted = new Set([...files, ...folders]);
  const watcher = watch(folders, {
    depth: 0,
    ignoreInitial: true,
    ignored: (name) => !wanted.has(resolve(name)),
  })
    .on('all', compareWhenQuiet)
    .on('ready', compareWhenQuiet)
    .on('error', listeners.onError);
  signal.addEventListener('abort', () => void watcher.close());
}
