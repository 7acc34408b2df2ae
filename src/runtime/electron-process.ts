import { spawn } from 'node:child_process';
import { once } from 'node:events';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { InputError, messageOf } from '../core/input-error.ts';
import { childExit, type ChildExit } from './child-exit.ts';
import { isRoot } from './system-packages.ts';

const KEPT_LINES = 200;
const LAST_WORDS_MS = 250;

export interface ElectronExit extends ChildExit {
  /** The last of the stderr lines that were passed on, and of those that were not. */
  readonly shown: readonly string[];
  readonly hidden: readonly string[];
}

/** The switches that Electron needs on this machine. */
export function electronSwitches(env: NodeJS.ProcessEnv = process.env): string[] {
  if (process.platform !== 'linux') return [];
  return [
    // Chromium refuses to run its sandbox as root. Everyone else keeps it.
    ...(isRoot() ? ['--no-sandbox'] : []),
    ...(env.WAYLAND_DISPLAY && !env.DISPLAY ? ['--ozone-platform=wayland'] : []),
  ];
}

/** Editors built on Electron leave ELECTRON_RUN_AS_NODE set, which would make ours a plain Node. */
export function electronEnvironment(extra: NodeJS.ProcessEnv = {}): NodeJS.ProcessEnv {
  const env = { ...process.env, ...extra };
  delete env.ELECTRON_RUN_AS_NODE;
  return env;
}

/** Runs an app to its end, passing on the stderr lines that `isShown` picks. */
export async function runElectron(
  electron: string,
  appFolder: string,
  env: NodeJS.ProcessEnv,
  isShown: (line: string) => boolean,
): Promise<ElectronExit> {
  const shown: string[] = [];
  const hidden: string[] = [];
  const log = new PassThrough();
  const lines = createInterface({ input: log }).on('line', (line) => {
    const kept = isShown(line) ? shown : hidden;
    if (kept === shown) process.stderr.write(`${line}\n`);
    if (kept.push(line) > KEPT_LINES) kept.shift();
  });
  const drained = once(lines, 'close');
  const exit = await childExit(() => {
    const args = [appFolder, ...electronSwitches(env)];
    const child = spawn(electron, args, { env, stdio: ['ignore', 'inherit', 'pipe'] });
    // Helper processes, or a browser that the app opened, can hold the pipe open long after the exit.
    (child.stderr as Socket).unref().pipe(log);
    return child;
  }).catch((error: unknown) => {
    throw new InputError(`Could not start Electron: ${messageOf(error)}`);
  });
  await new Promise((resolve) => {
    const timer = setTimeout(resolve, exit.code === 0 ? 0 : LAST_WORDS_MS);
    void drained.then(() => resolve(clearTimeout(timer)));
  });
  return { ...exit, shown, hidden };
}
