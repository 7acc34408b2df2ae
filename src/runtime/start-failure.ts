import { dirname, join } from 'node:path';

const quoted = (path: string): string => `'${path.replaceAll("'", `'\\''`)}'`;

function sandboxRemedy(electron: string): string {
  const helper = quoted(join(dirname(electron), 'chrome-sandbox'));
  return (
    "Chromium's sandbox could not start, because this system restricts user namespaces (AppArmor " +
    'does from Ubuntu 24.04). Give its helper the rights it needs, once:\n' +
    `  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`
  );
}

const KNOWN_FAILURES: readonly { sign: RegExp; remedy: (electron: string) => string }[] = [
  {
    sign: /chrome-sandbox|SUID sandbox helper|No usable sandbox/,
    remedy: sandboxRemedy,
  },
  {
    sign: /Missing X server|Failed to connect to Wayland|cannot open display/i,
    remedy: () =>
      'The display named in DISPLAY or WAYLAND_DISPLAY does not answer. ' +
      'Correct it, or unset both so that "render" starts a display of its own.',
  },
];

/** What to do about an Electron that left this log, or null if the failure is not a known one. */
export function remedyFor(log: string, electron: string): string | null {
  return KNOWN_FAILURES.find(({ sign }) => sign.test(log))?.remedy(electron) ?? null;
}
