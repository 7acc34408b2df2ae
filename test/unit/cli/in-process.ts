import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll } from 'vitest';
import { run } from '../../../src/cli/run.ts';

/** Runs a command line in this process. A string is split at its spaces. */
export async function cli(line: string | string[], input: Iterable<Uint8Array> = []) {
  const result = { code: -1, out: '', error: '' };
  result.code = await run(typeof line === 'string' ? line.split(' ') : line, {
    out: async (text) => void (result.out += text),
    error: (text) => void (result.error += text),
    input: () => Readable.from(input),
  });
  return result;
}

/** A folder that lasts for one test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'scene-inspector-cli-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const write = (name: string, data: string | Uint8Array) => {
    writeFileSync(join(folder, name), data);
    return join(folder, name);
  };
  return { folder, write };
}

export const TETRAHEDRON = JSON.stringify({
  positions: [10, 0, 0, 12, 0, 0, 10, 4, 0, 10, 0, 6],
  indices: [0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3],
});
