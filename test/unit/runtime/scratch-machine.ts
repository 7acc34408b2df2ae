import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, vi } from 'vitest';

/** Gives each test an empty home and cache, a PATH of stand-in programs, and what stderr got. */
export function scratchMachine() {
  const machine = {
    folder: '',
    cache: '',
    stderr: '',
    write(path: string, text: string) {
      const file = join(machine.folder, path);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text, { mode: 0o755 });
      return file;
    },
    program: (name: string, script: string) =>
      machine.write(`bin/${name}`, `#!/bin/sh\nPATH=/usr/bin:/bin\n${script}\n`),
  };
  beforeEach(() => {
    machine.folder = mkdtempSync(join(tmpdir(), 'scene inspector j.appleseed-'));
    machine.cache = join(machine.folder, 'scene-inspector');
    machine.stderr = '';
    for (const name of Object.keys(process.env)) {
      if (/electron|proxy|^SCENE_INSPECTOR|DISPLAY$/i.test(name)) vi.stubEnv(name, undefined);
    }
    vi.stubEnv('XDG_CACHE_HOME', machine.folder);
    vi.stubEnv('electron_config_cache', join(machine.folder, 'downloads'));
    if (process.platform !== 'win32') vi.stubEnv('PATH', join(machine.folder, 'bin'));
    vi.spyOn(process.stderr, 'write').mockImplementation((text) => {
      machine.stderr += text;
      return true;
    });
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
    rmSync(machine.folder, { recursive: true, force: true });
  });
  return machine;
}
