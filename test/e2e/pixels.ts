import type { PNG } from 'pngjs';
import { device } from '../unit/transform/cameras.ts';

export const BACKGROUND = [0x1c, 0x1d, 0x22, 255];

export const colorAt = (png: PNG, x: number, y: number) => {
  const at = (Math.floor(y) * png.width + Math.floor(x)) * 4;
  return [...png.data.subarray(at, at + 4)];
};

/** Where WebGL puts a point, measured from the top left corner. */
export function predict(
  matrix: number[],
  point: readonly number[],
  { width, height }: { width: number; height: number },
) {
  const [x, y] = device(matrix, point);
  return [((x + 1) / 2) * width, ((1 - y) / 2) * height];
}

/** How many pixels pass the test, and their middle. */
export function find(png: PNG, test: (color: number[]) => boolean) {
  let [count, sumX, sumY] = [0, 0, 0];
  for (let y = 0; y < png.height; y++) {
    for (let x = 0; x < png.width; x++) {
      if (test(colorAt(png, x, y)))
        [count, sumX, sumY] = [count + 1, sumX + x + 0.5, sumY + y + 0.5];
    }
  }
  return { count, share: count / (png.width * png.height), x: sumX / count, y: sumY / count };
}

export const near =
  (wanted: readonly number[], slack = 40) =>
  (color: number[]) =>
    wanted.every((value, at) => Math.abs(value - color[at]) <= slack);
export const drawn = (png: PNG) => find(png, (color) => !near(BACKGROUND, 4)(color));
export const isTinted = ([red, green, blue]: number[]) => red > green + 40 && blue > green + 40;

export function differingPixels(a: PNG, b: PNG, slack = 0) {
  if (a.width !== b.width || a.height !== b.height) return Infinity;
  let count = 0;
  for (let at = 0; at < a.data.length; at += 4) {
    if (
      [0, 1, 2, 3].some((channel) => Math.abs(a.data[at + channel] - b.data[at + channel]) > slack)
    )
      count++;
  }
  return count;
}

/** Each dot's distance, in pixels, from where the matrix says it is. */
export function dotErrors(
  png: PNG,
  matrix: number[],
  { positions, colors }: { positions: number[][]; colors: number[][] },
) {
  return positions.map((point, at) => {
    const found = find(png, near(colors[at].map((channel) => channel * 255)));
    const [x, y] = predict(matrix, point, png);
    return found.count > 0 ? Math.hypot(found.x - x, found.y - y) : Infinity;
  });
}
