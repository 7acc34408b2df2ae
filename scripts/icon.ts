import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron } from '@playwright/test';
import { electronSwitches } from '../src/runtime/electron-process.ts';
import { ROOT, runScript } from './run-script.ts';
import { withElectron } from './set-up.ts';

const SIDE = 1024;
const BLANK_WINDOW = `const { app, BrowserWindow } = require('electron');
app.whenReady().then(() => new BrowserWindow().loadURL('about:blank'));`;

/** Draws build/icon.svg into build/icon.png. */
async function drawIcon(executablePath: string, folder: string): Promise<void> {
  const main = join(folder, 'main.cjs');
  await writeFile(main, BLANK_WINDOW);
  const app = await _electron.launch({ executablePath, args: [main, ...electronSwitches()] });
  try {
    const page = await app.firstWindow();
    const svg = await readFile(join(ROOT, 'build/icon.svg'), 'base64');
    const url = await page.evaluate(
      async ({ svg, side }) => {
        const image = Object.assign(new Image(), { src: `data:image/svg+xml;base64,${svg}` });
        await image.decode();
        const canvas = document.createElement('canvas');
        canvas.width = canvas.height = side;
        canvas.getContext('2d')?.drawImage(image, 0, 0, side, side);
        return canvas.toDataURL('image/png');
      },
      { svg, side: SIDE },
    );
    await writeFile(join(ROOT, 'build/icon.png'), url.split(',')[1], 'base64');
  } finally {
    await app.close();
  }
}

await runScript(async () => {
  const folder = await mkdtemp(join(tmpdir(), 'scene-inspector-icon-'));
  try {
    await withElectron((electron) => drawIcon(electron, folder));
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
});
