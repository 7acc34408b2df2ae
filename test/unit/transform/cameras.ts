import fc from 'fast-check';
import { expect } from 'vitest';

export const SEEDED = { seed: 20261220, numRuns: 300 };

export const between = (min: number, max: number) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const angle = fc.oneof(between(-360, 360), fc.constantFrom(0, 90, -90, 180));

/** Cameras with perspective and no exchange. */
export const cameras = fc
  .record({
    ox: between(-5, 5),
    oy: between(-5, 5),
    oz: between(-5, 5),
    rx: angle,
    ry: angle,
    rz: angle,
    s: between(0.1, 4),
    d: between(0.5, 8),
    ar: between(0.4, 2.5),
    gap: between(0.05, 4),
    depth: between(0.1, 9),
    flipZ: fc.boolean(),
  })
  .map(({ gap, depth, ...rest }) => ({
    ...rest,
    n: gap - rest.d,
    f: gap - rest.d + depth,
    exz: false,
  }));

export const points = fc.tuple(between(-5, 5), between(-5, 5), between(-5, 5));

/** Written out here, so that no expectation leans on the code under test. */
export function apply(matrix: ArrayLike<number>, [x, y, z, w = 1]: readonly number[]) {
  return [0, 1, 2, 3].map(
    (row) => matrix[row] * x + matrix[4 + row] * y + matrix[8 + row] * z + matrix[12 + row] * w,
  );
}

export function device(matrix: ArrayLike<number>, point: readonly number[]) {
  const [x, y, z, w] = apply(matrix, point);
  return [x / w, y / w, z / w];
}

export function expectClose(
  actual: ArrayLike<number>,
  expected: readonly number[],
  tolerance = 1e-9,
) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, at) =>
    expect(Math.abs(actual[at] - value)).toBeLessThanOrEqual(
      tolerance * Math.max(1, Math.abs(value)),
    ),
  );
}
