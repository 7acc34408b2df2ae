import { spawn, type SpawnOptions } from 'node:child_process';

export interface ToolResult {
  readonly ok: boolean;
  /** Both streams. Nothing is passed on, since our own stdout is kept for results. */
  readonly output: string;
}

/** Runs a program to its end. One that is not installed has simply failed. */
export function runTool(
  command: string,
  args: readonly string[],
  options: Pick<SpawnOptions, 'cwd' | 'env'> = {},
): Promise<ToolResult> {
  return new Promise((resolve) => {
    const child = spawn(command, args, { ...options, stdio: ['ignore', 'pipe', 'pipe'] });
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text: string) => (output += text));
    }
    child.on('error', (error) => resolve({ ok: false, output: error.message }));
    child.on('close', (code) => resolve({ ok: code === 0, output }));
  });
}

/** The end of a program's output, indented to stand under a message. */
export function lastLines(output: string, count = 8): string {
  const lines = output.split(/\r?\n/).filter((line) => line.trim() !== '');
  return lines
    .slice(-count)
    .map((line) => `\n  ${line}`)
    .join('');
}
