import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { scratchFolder, TETRAHEDRON } from './in-process.ts';

const ENTRY = ['--import', 'tsx', 'src/cli/index.ts'];
const env = { ...process.env, DISPLAY: '', WAYLAND_DISPLAY: '', ELECTRON_EXEC_PATH: '' };
const { write } = scratchFolder();

const start = (line: string[], input = '') =>
  spawnSync(process.execPath, [...ENTRY, ...line], { input, env, encoding: 'utf8' });

describe('as a process with no display', () => {
  it('pipes matrix into explain', () => {
    const matrix = start(['matrix', '--ry', '-40', '--near=-2', '--format', 'wgsl']);
    const { status, stdout, stderr } = start(['explain', '-', '--json'], matrix.stdout);
    expect([matrix.status, status, stderr]).toEqual([0, 0, '']);
    expect(JSON.parse(stdout).parameters).toMatchObject({ ry: -40, n: -2, f: 1 });
  });

  it('reads a file', () => {
    const { status, stdout } = start(['info', write('tetrahedron.json', TETRAHEDRON)]);
    expect([status, stdout]).toEqual([0, expect.stringContaining('4 vertices, 4 triangles')]);
  });

  it.each([
    [1, '0'],
    [2, 'big'],
  ])('exits %d with one line on stderr', (status, scale) => {
    expect(start(['matrix', '--scale', scale])).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringMatching(/^scene-inspector: .*\n$/),
    });
  });

  it('ends quietly when its reader has gone', async () => {
    const child = spawn(process.execPath, [...ENTRY, '--help'], { env });
    child.stdout.destroy();
    const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')]);
    expect([code, stderr]).toEqual([0, '']);
  });
});
