import { randomBytes } from 'node:crypto';
import { lstat, readdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, nullIfMissing } from './file-error.ts';

const TICKET = /^\.lock-([1-9]\d*)-[0-9a-f]+$/;
const PATIENCE_MS = 5000;
/** A process id is used again in time, so age also tells that a ticket's owner is gone. */
const STALE_AFTER_MS = 60_000;

const queues = new Map<string, Promise<unknown>>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

async function hasRival(folder: string, ours: string): Promise<boolean> {
  for (const name of await readdir(folder)) {
    const owner = name !== ours && TICKET.exec(name)?.[1];
    const stats = owner && (await lstat(join(folder, name)).catch(nullIfMissing));
    if (!stats) continue;
    const fresh = Math.abs(Date.now() - stats.mtimeMs) < STALE_AFTER_MS;
    if (fresh && isRunning(Number(owner))) return true;
    await rm(join(folder, name), { force: true });
  }
  return false;
}

// Each contender lays down a ticket of its own and then looks for others. Of two at once, at least
// one sees the other and steps back. No name is shared, so clearing a dead one's ticket is no race.
async function contend<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + PATIENCE_MS;
  do {
    const ticket = `.lock-${process.pid}-${randomBytes(6).toString('hex')}`;
    await writeFile(join(folder, ticket), '', { flag: 'wx' });
    try {
      if (!(await hasRival(folder, ticket))) return await work();
    } finally {
      await rm(join(folder, ticket), { force: true, maxRetries: 3 });
    }
    await sleep(Math.random() * 20);
  } while (performance.now() < deadline);
  throw new Error('another copy of the app is busy with it');
}

/** Runs `work` while no other caller, in any process of this machine, runs for the same folder. */
export function withFolderLock<Result>(
  folder: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const run = (): Promise<Result> => contend(folder, work);
  const turn = queues.get(folder)?.then(run, run) ?? run();
  queues.set(folder, turn);
  return turn;
}
