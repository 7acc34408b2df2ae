import type { Page } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { ROOT } from '../../scripts/run-script.ts';
import { compare, median } from './figures.ts';
import { atRest, BARE_WINDOW, withApp, writeApp, type Stage } from './stage.ts';
import type { ThreeRequest } from './three-page.ts';

const FULL_FRAMES = 9;
const DRAG_MS = 4000;

interface Shown {
  /** From the clear to the moment that the pixels can be read. */
  readonly took: number;
  readonly triangles: number;
  readonly matrix: number[];
}

declare const shown: Shown[];

/** Wraps the camera view's context, so the app needs no measuring code of its own. */
function watchFrames(canvas: HTMLCanvasElement): void {
  const gl = canvas.getContext('webgl2') as WebGL2RenderingContext;
  const { clear, drawElements, blitFramebuffer, uniformMatrix4fv } = gl;
  let frame = { started: 0, triangles: 0, matrix: [] as number[] };
  Object.assign(globalThis, { shown: [] });
  gl.clear = (mask): void => {
    frame = { started: performance.now(), triangles: 0, matrix: [] };
    clear.call(gl, mask);
  };
  gl.uniformMatrix4fv = (place, transpose, matrix): void => {
    frame.matrix = [...matrix];
    uniformMatrix4fv.call(gl, place, transpose, matrix);
  };
  gl.drawElements = (...given): void => {
    frame.triangles += given[1] / 3;
    drawElements.apply(gl, given);
  };
  gl.blitFramebuffer = (...given): void => {
    blitFramebuffer.apply(gl, given);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
    gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
    shown.push({ ...frame, took: performance.now() - frame.started });
  };
}

const takeFrames = (page: Page): Promise<Shown[]> => page.evaluate(() => shown.splice(0));

/** The mean time from one picture to the next, with all that the window does between them. */
async function dragFrameTime(page: Page): Promise<number> {
  await page.mouse.move(200, 200);
  await page.mouse.down();
  await takeFrames(page);
  for (const started = Date.now(); Date.now() - started < DRAG_MS;) {
    const turn = (Date.now() - started) / 300;
    await page.mouse.move(200 + 60 * Math.sin(turn), 200 + 40 * Math.sin(turn * 1.3));
  }
  const frames = await takeFrames(page);
  await page.mouse.up();
  await atRest(page);
  return DRAG_MS / frames.length;
}

async function timeThree(stage: Stage, request: ThreeRequest): Promise<number> {
  const app = writeApp(stage, 'three', BARE_WINDOW);
  const lib = {
    entry: join(ROOT, 'bench/app/three-page.ts'),
    formats: ['iife' as const],
    name: 'page',
    fileName: (): string => 'page.js',
  };
  await build({
    configFile: false,
    logLevel: 'error',
    build: { lib, outDir: app, emptyOutDir: false },
  });
  writeFileSync(join(app, 'index.html'), '<!doctype html><body><script src="page.js"></script>');
  const times = await withApp(stage, [app], (page) =>
    page.evaluate<number[]>(`timeFrames(${JSON.stringify(request)})`),
  );
  return median(times.slice(1));
}

export async function measureFrames(stage: Stage): Promise<void> {
  const ours = await withApp(stage, [ROOT, stage.json], async (page) => {
    await atRest(page);
    const canvas = page.locator('.camera-view canvas');
    await canvas.evaluate(watchFrames);
    const drag = await dragFrameTime(page);
    await takeFrames(page);
    for (let frame = 0; frame < FULL_FRAMES; frame++) {
      await page.keyboard.press('ArrowRight');
      await atRest(page);
    }
    const full = (await takeFrames(page)).filter(({ triangles }) => triangles === 2_000_000);
    await page.waitForTimeout(3000);
    const size = await canvas.evaluate(({ width, height }: HTMLCanvasElement) => ({
      width,
      height,
    }));
    return { drag, full, size, idle: (await takeFrames(page)).length };
  });
  const matrices = ours.full.map(({ matrix }) => matrix);
  const three = await timeThree(stage, { ...ours.size, matrices: [matrices[0], ...matrices] });
  console.log(`Camera view of ${ours.size.width} × ${ours.size.height}, outside view on`);
  compare('Frame while dragging', ours.drag, 'three.js', three, 0.1);
  compare('Full frame', median(ours.full.map(({ took }) => took)), 'three.js', three, 1);
  console.log(`Frames in 3 s at rest: ${ours.idle}`);
}
