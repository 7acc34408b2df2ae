import fc from 'fast-check';
import { expect } from 'vitest';
import { DEFAULT_CAMERA, type Camera } from '../../../src/core/transform/camera.ts';

export const between = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => low + ((high - low) * step) / 1e9);

const angle = fc.oneof(between(-180, 180), fc.constantFrom(0, 90, -90, 180, 89.9999999, 30));
const offset = fc.oneof(between(-50, 50), fc.constant(0));

/** Valid cameras of all three variants, with right angles and zeros well represented. */
export const anyCamera: fc.Arbitrary<Camera> = fc
  .record({
    ox: offset,
    oy: offset,
    oz: offset,
    rx: angle,
    ry: angle,
    rz: angle,
    s: fc.oneof(
      between(-2, 2).map((power) => 10 ** power),
      fc.constantFrom(1, 2),
    ),
    d: fc.oneof(between(0.3, 20), fc.constantFrom(1, 3)),
    ar: fc.oneof(between(0.3, 3), fc.constant(1)),
    exz: fc.boolean(),
    flipZ: fc.boolean(),
    nearShare: fc.oneof(between(0.02, 1.5), between(0.02, 1.5), between(-1, 0)),
    depth: between(0.5, 50),
  })
  .map(({ nearShare, depth, ...rest }) => {
    const n = rest.d * (nearShare - 1);
    return { ...rest, n, f: n + depth };
  });

export const TURNED: Camera = {
  ...DEFAULT_CAMERA,
  ...{ ox: 1.5, oy: -2, oz: 0.25, rx: 20, ry: -35, rz: 10, s: 0.4, d: 2.5, n: -2, f: 6, ar: 1.6 },
};

/** Each cell within `tolerance` of the largest in its row. NaN fails. */
export function expectSameMatrix(
  actual: ArrayLike<number>,
  expected: ArrayLike<number>,
  tolerance: number,
) {
  expect(actual.length).toBe(16);
  for (let at = 0; at < 16; at++) {
    const size = Math.max(...[0, 4, 8, 12].map((column) => Math.abs(expected[column + (at % 4)])));
    expect(Math.abs(actual[at] - expected[at]), `cell ${at}`).toBeLessThanOrEqual(size * tolerance);
  }
}
