import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll } from 'vitest';
import { ROOT } from '../../scripts/run-script.ts';

/** As in a user's terminal: without what `npm run` and Vitest added for this checkout. */
export const USER_ENV = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_(ENV|PATH)|VITEST)/.test(name),
  ),
);

/** Rejects, with the program's output, unless it exits with 0. */
export function run(command: string, args: string[], cwd: string, env: NodeJS.ProcessEnv = {}) {
  const options = { cwd, env: { ...USER_ENV, ...env }, maxBuffer: 2 ** 26 };
  return promisify(execFile)(command, args, options);
}

export const npm = (args: string[], cwd: string, env?: NodeJS.ProcessEnv) =>
  run(process.execPath, [process.env.npm_execpath!, ...args], cwd, env);

/** A folder outside the checkout, removed after the file's tests. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'scene inspector-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** What a fresh clone would hold if the working tree were committed now. */
export async function copySources(folder: string) {
  const list = await run('git', ['ls-files', '-z', '-co', '--exclude-standard'], ROOT);
  for (const file of list.stdout.split('\0')) {
    if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(folder, file));
  }
}
