import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, utimesSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join, relative } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { findElectron } from '../../../src/runtime/electron-binary.ts';
import { fallbackPath, hasFallback } from '../../../src/runtime/fallback-electron.ts';
import { officialVersion } from '../../../src/runtime/official-electron.ts';
import { scratchMachine } from './scratch-machine.ts';

const machine = scratchMachine();
const zip = zipSync({ electron: strToU8('official') });
const zipName = `electron-v${officialVersion()}-linux-x64.zip`;
const sums = `${createHash('sha256').update(zip).digest('hex')} *${zipName}\n`;

let isUp = true;
let requests = 0;
const mirror = createServer((request, response) => {
  requests++;
  if (isUp) response.end(basename(request.url!) === zipName ? zip : sums);
  else response.writeHead(404).end();
});

beforeAll(() => once(mirror.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void mirror.close());
beforeEach(() => {
  [isUp, requests] = [true, 0];
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${(mirror.address() as AddressInfo).port}/`);
  vi.stubEnv('electron_use_remote_checksums', '1');
});

function cacheFallback() {
  const folder = relative(machine.folder, dirname(fallbackPath()));
  machine.write(`${folder}/electron`, 'fallback');
  machine.write(`${folder}/resources/app/main.js`, '');
}
const found = async () => readFileSync(await findElectron(), 'utf8');

test('an unknown SCENE_INSPECTOR_RUNTIME is refused', async () => {
  vi.stubEnv('SCENE_INSPECTOR_RUNTIME', 'offical');
  await expect(findElectron()).rejects.toThrow('must be official or registry, not "offical"');
});

// A binary that `npx electron` put into node_modules rightly wins over any download.
describe.runIf(hasFallback() && !existsSync('node_modules/electron/path.txt'))('choosing', () => {
  test('the official one comes first, and is downloaded once', async () => {
    cacheFallback();
    expect(await found()).toBe('official');
    [requests, machine.stderr] = [0, ''];
    expect(await found()).toBe('official');
    expect([requests, machine.stderr]).toEqual([0, '']);
  });

  test('two first runs at once both succeed', async () => {
    expect(await Promise.all([found(), found()])).toEqual(['official', 'official']);
    expect(readdirSync(machine.cache)).toHaveLength(1);
  });

  test('a download with another hash than Electron’s own is refused', async () => {
    vi.stubEnv('electron_use_remote_checksums', undefined);
    vi.stubEnv('SCENE_INSPECTOR_RUNTIME', 'official');
    await expect(findElectron()).rejects.toThrow(/Could not download Electron.*checksum/);
  });

  test('after a failure, the fallback is announced each time and the site left for a day', async () => {
    cacheFallback();
    isUp = false;
    expect(await found()).toBe('fallback');
    expect(machine.stderr).toContain('404');

    [isUp, requests, machine.stderr] = [true, 0, ''];
    expect(await found()).toBe('fallback');
    expect(requests).toBe(0);
    expect(machine.stderr).toMatch(/^scene-inspector: .*SCENE_INSPECTOR_RUNTIME=official.*\n$/);

    const stamp = readdirSync(machine.cache).find((name) => name.endsWith('.failed'))!;
    const yesterday = new Date(Date.now() - 25 * 3600 * 1000);
    utimesSync(join(machine.cache, stamp), yesterday, yesterday);
    expect(await found()).toBe('official');
  });

  test('"official" never falls back, tries again at once, and then lasts', async () => {
    cacheFallback();
    isUp = false;
    await findElectron();
    vi.stubEnv('SCENE_INSPECTOR_RUNTIME', 'official');
    await expect(findElectron()).rejects.toThrow('ELECTRON_MIRROR');
    isUp = true;
    expect(await found()).toBe('official');
    vi.stubEnv('SCENE_INSPECTOR_RUNTIME', undefined);
    expect(await found()).toBe('official');
  });

  test('"registry" never asks for the official one', async () => {
    cacheFallback();
    vi.stubEnv('SCENE_INSPECTOR_RUNTIME', 'registry');
    expect(await found()).toBe('fallback');
    expect(requests).toBe(0);
  });

  test.each([
    ['echo other > other.tgz', 'does not have the pinned hash'],
    ['echo "npm error code E404" >&2; exit 1', 'E404'],
  ])('when npm does `%s`, nothing is cached', async (script, message) => {
    machine.program('npm', script);
    vi.stubEnv('SCENE_INSPECTOR_RUNTIME', 'registry');
    await expect(findElectron()).rejects.toThrow(message);
    expect(readdirSync(machine.cache)).toEqual([]);
  });
});
