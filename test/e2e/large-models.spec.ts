import { expect, test, type App } from './app.ts';
import { sheet } from './models.ts';
import { differingPixels, drawn } from './pixels.ts';

/** Counts, from here on, the indices that the camera view hands to WebGL, one entry a frame. */
async function watchFrames(app: App) {
  const frames = await app.camera.locator('canvas').evaluateHandle((canvas: HTMLCanvasElement) => {
    const gl = canvas.getContext('webgl2')!;
    const [shown, { clear, drawElements, blitFramebuffer }] = [[] as number[], gl];
    let indices = 0;
    gl.clear = (...given) => ((indices = 0), clear.apply(gl, given));
    gl.drawElements = (...given) => ((indices += given[1]), drawElements.apply(gl, given));
    gl.blitFramebuffer = (...given) => (shown.push(indices / 3), blitFramebuffer.apply(gl, given));
    return shown;
  });
  return () => frames.evaluate((shown) => shown.splice(0));
}

test('a heavy model is reduced while it moves, and whole at rest, in counts and in exports', async ({
  launch,
  folder,
}) => {
  // Software rendering makes this model heavy on any machine.
  const app = await launch({
    switches: ['--use-angle=swiftshader'],
    args: [folder.write('sheet.json', sheet(701))],
  });
  await app.button('Outside view').click();
  await app.settled();
  const frames = await watchFrames(app);
  await expect(async () => {
    await app.drag(10, 5);
    expect(Math.min(...(await frames()))).toBeLessThanOrEqual(100_000);
  }).toPass();
  await app.settled();
  await frames();

  await app.drag(30, 15, { release: false });
  await expect(app.page.locator('[data-place=inside] dd')).toHaveText('491,401');
  await app.page.mouse.up();
  const atRest = await app.pixels();
  const seen = await frames();
  expect(seen[0]).toBeLessThanOrEqual(100_000);
  expect(seen.at(-1)).toBe(980_000);
  expect(drawn(atRest).share).toBeGreaterThan(0.1);
  expect(differingPixels(await app.savePicture(folder.path('full.png')), atRest)).toBe(0);
});

test('a light model is never reduced, and nothing is drawn unless the picture changes', async ({
  launch,
  folder,
}) => {
  const app = await launch({ args: [folder.write('sheet.json', sheet(101))] });
  await app.settled();
  const frames = await watchFrames(app);
  await app.drag(40, 20);
  await app.settled();
  expect(new Set(await frames())).toEqual(new Set([20_000]));

  await app.parameter('rx').hover();
  await app.drag(40, 20, { view: app.outside });
  await app.page.getByRole('radio', { name: 'S: Scale' }).click();
  await expect(app.field('Scrub through the stages')).toHaveValue('6');
  await app.settled();
  expect(await frames()).toEqual([]);
});
