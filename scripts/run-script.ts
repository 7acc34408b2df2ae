import { spawn, type SpawnOptions } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '../src/core/input-error.ts';
import { childExit } from '../src/runtime/child-exit.ts';
import { report } from '../src/runtime/report.ts';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** A step has failed and has already said why. */
class StepFailure extends Error {
  constructor(readonly exitCode: number) {
    super(`A step ended with code ${exitCode}.`);
  }
}

/** Runs Node in the project's folder, and throws unless it succeeds. */
export async function runNode(args: readonly string[], options: SpawnOptions = {}): Promise<void> {
  const { code } = await childExit(() =>
    spawn(process.execPath, args, { cwd: ROOT, stdio: 'inherit', ...options }),
  );
  if (code !== 0) throw new StepFailure(code);
}

/** The script behind a package's command. Running it by Node needs no shell, even on Windows. */
export function commandOf(packageName: string, command = packageName): string {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** Runs a script's body with its arguments, and turns expected failures into an exit code. */
export async function runScript(body: (args: string[]) => Promise<void>): Promise<void> {
  try {
    await body(process.argv.slice(2));
  } catch (error) {
    if (error instanceof InputError) report(error.message);
    else if (!(error instanceof StepFailure)) throw error;
    process.exitCode = error instanceof StepFailure ? error.exitCode : 1;
  }
}
