import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, posix, win32 } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { locateModel, shareablePath } from '../../../src/main/files/presets/model-path.ts';
import { CAN_LINK, scratch } from '../storage/scratch.ts';

// The real functions, with a record of every path they are given.
const touched = vi.hoisted(() => [] as string[]);
vi.mock('node:fs/promises', async (original) => {
  const recording =
    (real: any) =>
    (path: unknown, ...rest: unknown[]) => {
      touched.push(String(path));
      return real(path, ...rest);
    };
  const entries = Object.entries<unknown>(await original());
  return Object.fromEntries(
    entries.map(([name, real]) => [name, typeof real === 'function' ? recording(real) : real]),
  );
});

describe('shareablePath', () => {
  test.each([
    ['/home/ada/p/m.obj', '/home/ada/p/v.json', 'm.obj'],
    ['/home/ada/p/media/home/m.obj', '/home/ada/p/v.json', 'media/home/m.obj'],
    ['/home/ada/models/m.obj', '/home/ada/views/v.json', '../models/m.obj'],
    ['/home/ada/p/m.obj', null, 'm.obj'],
    ['/home/ada/p/m.obj', '/tmp/v.json', 'm.obj'],
    ['/home/ada/p/m.obj', '/home/v.json', 'm.obj'],
    ['/home/bob/p/m.obj', '/home/ada/v.json', 'm.obj'],
    ['/Users/bob/p/m.obj', '/Users/Shared/v.json', 'm.obj'],
    ['/mnt/c/Users/bob/m.obj', '/mnt/c/views/v.json', 'm.obj'],
    ['/run/media/bob/usb/m.obj', '/run/v.json', 'm.obj'],
    ['/scratch/ada/m.obj', '/scratch/views/v.json', 'm.obj'],
    ['/srv/models/m.obj', '/tmp/v.json', 'm.obj'],
    ['/srv/p/scan-12:30.obj', '/srv/p/v.json', './scan-12:30.obj'],
  ])('%s from %s is %s', (model, preset, path) => {
    expect(shareablePath(model, preset, { paths: posix, home: '/home/ada' })).toBe(path);
  });

  test.each([
    ['C:\\Users\\Ada\\p\\a\\m.obj', 'c:\\users\\ada\\p\\v.json', 'a/m.obj'],
    ['E:\\models\\m.obj', 'E:\\views\\v.json', '../models/m.obj'],
    ['C:\\Users\\Ada\\m.obj', 'C:\\views\\v.json', 'm.obj'],
    ['C:\\Users\\Bob\\m.obj', 'C:\\Users\\Ada\\v.json', 'm.obj'],
    ['D:\\p\\m.obj', 'C:\\p\\v.json', 'm.obj'],
    ['\\\\pc\\share\\m.obj', 'C:\\p\\v.json', 'm.obj'],
    ['\\\\pc\\bob\\m.obj', '\\\\pc\\views\\v.json', 'm.obj'],
  ])('%s from %s is %s', (model, preset, path) => {
    expect(shareablePath(model, preset, { paths: win32, home: 'C:\\Users\\Ada' })).toBe(path);
  });
});

describe('locateModel', () => {
  let top: string;
  let folder: string;
  const locate = (path: string) => locateModel({ name: 'm', path }, join(folder, 'v.json'));

  beforeEach(() => {
    top = scratch();
    folder = join(top, 'views');
    for (const place of [join(folder, 'sub'), join(top, 'views-private')]) {
      mkdirSync(place, { recursive: true });
      writeFileSync(join(place, 'm.obj'), '');
    }
    writeFileSync(join(folder, '..m.obj'), '');
    touched.length = 0;
  });

  test.each(['sub/m.obj', 'sub\\m.obj', './sub//m.obj', 'gone/../sub/m.obj'])(
    'finds %s',
    async (path) => {
      expect(await locate(path)).toEqual({ kind: 'inside', path: join(folder, 'sub', 'm.obj') });
      expect(touched).toContain(join(folder, 'sub', 'm.obj'));
    },
  );

  test('finds a name that only starts with dots', async () => {
    expect((await locate('..m.obj')).kind).toBe('inside');
  });

  test.each(['gone.obj', 'sub', '.', 'sub/m.obj/x', 'a\0b', '%2e%2e/m.obj'])(
    'misses %j',
    async (path) => {
      expect((await locate(path)).kind).toBe('missing');
    },
  );

  test.each([
    ...['..', '../views-private/m.obj', '..\\views-private\\m.obj', 'sub/../../m.obj', '.. /m.obj'],
    ...['/m.obj', '\\m.obj', 'C:\\m.obj', 'c:/m.obj', 'C:m.obj', '~/m.obj', '\\\\?\\C:\\m.obj'],
    ...['\\\\pc.invalid\\share\\m.obj', '//pc.invalid/share/m.obj', '\\\\.\\pipe\\m'],
    ...['file:///m.obj', 'https://pc.invalid/m.obj', 'smb://pc.invalid/m.obj'],
  ])('asks about %s and touches nothing', async (path) => {
    expect((await locate(path)).kind).toBe('ask');
    expect(touched).toEqual([]);
  });

  test('asks with the whole path', async () => {
    expect((await locate('../a/m.obj')).path).toBe(join(top, 'a', 'm.obj'));
  });

  test('a pasted preset has no folder to look in', async () => {
    expect((await locateModel({ name: 'm', path: 'package.json' }, null)).kind).toBe('missing');
    expect((await locateModel({ name: 'm', path: '/m.obj' }, null)).kind).toBe('ask');
    expect((await locateModel({ name: 'm' }, join(folder, 'v.json'))).kind).toBe('missing');
    expect(touched).toEqual([]);
  });

  test.runIf(CAN_LINK)('asks about links that lead out, and does not follow them', async () => {
    const outside = join(top, 'views-private', 'm.obj');
    symlinkSync(outside, join(folder, 'file.obj'));
    symlinkSync(join('..', 'views-private'), join(folder, 'out'), 'dir');
    symlinkSync(join('..', 'file.obj'), join(folder, 'sub', 'chain.obj'));
    for (const path of ['file.obj', 'out/m.obj', 'sub/chain.obj']) {
      expect(await locate(path)).toEqual({ kind: 'ask', path: outside });
    }
    expect(touched.filter((path) => /views-private|out[\\/]m\.obj/.test(path))).toEqual([]);
  });

  test.runIf(CAN_LINK)('follows links that stay inside, but not for ever', async () => {
    symlinkSync('sub', join(folder, 'alias'), 'dir');
    symlinkSync('loop', join(folder, 'loop'));
    symlinkSync(folder, join(top, 'shortcut'), 'dir');
    const link = { name: 'm', path: 'alias/m.obj' };
    expect(await locateModel(link, join(top, 'shortcut', 'v.json'))).toEqual({
      kind: 'inside',
      path: join(folder, 'sub', 'm.obj'),
    });
    expect((await locate('loop')).kind).toBe('missing');
  });
});
