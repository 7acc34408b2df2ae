import { BrowserWindow, nativeTheme, screen, type BrowserWindowConstructorOptions } from 'electron';
import icon from '../../../build/icon.png?asset';
import type { WindowPlace } from '../settings/settings-schema.ts';
import { builtFile, PAGE_ORIGIN, serveApp } from './app-protocol.ts';

const ICON_DELAY_MS = 1000;
const MOST_CRASHES_A_MINUTE = 3;

export function openPage(page: string, options: BrowserWindowConstructorOptions): BrowserWindow {
  serveApp();
  const window = new BrowserWindow({
    ...options,
    webPreferences: {
      preload: builtFile('preload', 'index.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
      backgroundThrottling: options.show !== false,
    },
  });
  // A failure to load shows as a crash or a closed window, which the callers watch for.
  window.loadURL(`${PAGE_ORIGIN}/${page}`).catch(() => undefined);
  return window;
}

/** The last place, pulled back onto a screen that is still there. */
function boundsOnScreen(place: WindowPlace | null): Partial<Electron.Rectangle> {
  const area = (place ? screen.getDisplayMatching(place) : screen.getPrimaryDisplay()).workArea;
  const width = Math.min(place?.width ?? 1360, area.width);
  const height = Math.min(place?.height ?? 820, area.height);
  if (!place) return { width, height };
  const x = Math.min(Math.max(place.x, area.x), area.x + area.width - width);
  const y = Math.min(Math.max(place.y, area.y), area.y + area.height - height);
  return { x, y, width, height };
}

export function openInspectorWindow(
  place: WindowPlace | null,
  onMoved: (place: WindowPlace) => void,
): BrowserWindow {
  const window = openPage('index.html', {
    ...boundsOnScreen(place),
    minWidth: 1000,
    minHeight: 620,
    title: 'Scene Inspector',
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#28292e' : '#ececef',
  });
  // Decoding the icon would hold up the first picture. On macOS it comes from the app's bundle.
  if (process.platform !== 'darwin')
    setTimeout(() => window.isDestroyed() || window.setIcon(icon), ICON_DELAY_MS);
  if (place?.maximised) window.maximize();
  window.on('close', () =>
    onMoved({ ...window.getNormalBounds(), maximised: window.isMaximized() }),
  );
  return window;
}

/** Reloads a crashed page. When it keeps crashing, `onCrash` gets one chance to drop the cause. */
export function recoverFromCrashes(
  window: BrowserWindow,
  { onCrash, onHopeless }: { onCrash(repeated: boolean): void; onHopeless(): void },
): void {
  let crashes: number[] = [];
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    crashes = [...crashes.filter((time) => Date.now() - time < 60_000), Date.now()];
    if (crashes.length > MOST_CRASHES_A_MINUTE) return onHopeless();
    onCrash(crashes.length === MOST_CRASHES_A_MINUTE);
    // Reloading inside this event can take the main process down with the page.
    setImmediate(() => window.isDestroyed() || window.webContents.reload());
  });
}
