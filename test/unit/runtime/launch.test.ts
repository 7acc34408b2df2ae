import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { NO_REQUEST } from '../../../src/core/view/view-request.ts';
import { runApp } from '../../../src/runtime/launch.ts';
import { scratchMachine } from './scratch-machine.ts';

const machine = scratchMachine();
const WINDOW = { file: '/a b/ü.obj', presetFile: null, view: NO_REQUEST, render: null };
const RENDER = { ...WINDOW, render: { width: 8, height: 8, background: null, output: '/o.png' } };
const NOISE = 'echo "[1:1220/0044.5:ERROR:bus.cc(407)] no bus" >&2; echo "MESA: warning" >&2';

const electron = (script: string) => machine.program('electron', script);
const seen = () => join(machine.folder, 'seen');
const seenLines = () => readFileSync(seen(), 'utf8').trim().split('\n');

describe.runIf(process.platform === 'linux')('runApp', () => {
  beforeEach(() => {
    electron('');
    vi.stubEnv('ELECTRON_OVERRIDE_DIST_PATH', join(machine.folder, 'bin'));
    vi.stubEnv('DISPLAY', ':stand-in');
  });

  test.each([
    [0, ['--no-sandbox']],
    [1000, []],
  ])('user %i gets the switches %j', async (user, switches) => {
    vi.spyOn(process as any, 'getuid').mockReturnValue(user);
    electron(`printf '%s\\n' "$@" > '${seen()}'`);
    expect(await runApp(WINDOW)).toBe(0);
    expect(seenLines()).toEqual([process.cwd(), ...switches]);
  });

  test('the app gets the request, and is not run as Node', async () => {
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
    electron(`printenv SCENE_INSPECTOR_LAUNCH ELECTRON_RUN_AS_NODE > '${seen()}'; true`);
    await runApp(RENDER);
    expect(seenLines().map((line) => JSON.parse(line))).toEqual([RENDER]);
  });

  test('render shows only the app’s own messages', async () => {
    electron(`${NOISE}; printf 'scene-inspector: Bad file.' >&2; exit 1`);
    expect(await runApp(RENDER)).toBe(1);
    expect(machine.stderr).toBe('scene-inspector: Bad file.\n');
  });

  test('the window hides only Chromium’s log', async () => {
    electron(NOISE);
    await runApp(WINDOW);
    expect(machine.stderr).toBe('MESA: warning\n');
  });

  test.each([
    [`${NOISE}; kill -KILL $$`, /code 137\.\n.*no bus/],
    ['exit 1', /ended unexpectedly, with code 1/],
    [
      'echo "[1:1:FATAL:x.cc(1)] The SUID sandbox helper binary was found" >&2; exit 133',
      /sudo chown root:root '.*bin\/chrome-sandbox' && sudo chmod 4755 '/,
    ],
    ['echo "[1:1:ERROR:x.cc(1)] Missing X server or DISPLAY" >&2; exit 139', /does not answer/],
  ])('a failure that the app did not explain gets a message: %s', async (script, message) => {
    electron(script);
    await expect(runApp(RENDER)).rejects.toThrow(message);
  });

  test('a missing library is installed, and the app started again', async () => {
    vi.spyOn(process as any, 'getuid').mockReturnValue(0);
    electron(`[ -e '${seen()}' ] || exit 127`);
    machine.program('ldd', 'echo "libnss3.so => not found"');
    machine.program('apt-get', `[ "$1" != install ] || touch '${seen()}'`);
    expect(await runApp(WINDOW)).toBe(0);
  });

  test('the window with no display is refused in words', async () => {
    vi.stubEnv('DISPLAY', undefined);
    await expect(runApp(WINDOW)).rejects.toThrow('There is no display');
  });

  test('an Xvfb that fails is reported with its reason', async () => {
    vi.stubEnv('DISPLAY', undefined);
    machine.program('Xvfb', '[ "$1" = -help ] || { echo "no keymap" >&2; exit 1; }');
    await expect(runApp(RENDER)).rejects.toThrow(/Xvfb did not start:\n.*no keymap/);
  });

  test.each([
    ['INT', 130],
    ['TERM', 143],
    ['HUP', 129],
  ])('SIG%s reaches the app, and the exit code says so', async (signal, code) => {
    electron(`trap "echo ${signal} > '${seen()}'; exit 0" ${signal}
      echo ready; for _ in $(seq 600); do sleep 0.1; done`);
    const module = new URL('../../../src/runtime/launch.ts', import.meta.url).href;
    const script = `import { runApp } from ${JSON.stringify(module)};
      process.exitCode = await runApp(${JSON.stringify(RENDER)});`;
    const command = spawn(process.execPath, ['--import=tsx', '--input-type=module', '-e', script]);
    await once(command.stdout, 'data');
    command.kill(`SIG${signal}` as NodeJS.Signals);
    expect(await once(command, 'exit')).toEqual([code, null]);
    expect(seenLines()).toEqual([signal]);
  });
});
