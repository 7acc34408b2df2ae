import type { Vec3, Vec4 } from './matrix.ts';

type Triple = Vec3 | Vec4;

export const dot = (a: Triple, b: Triple): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Safe for tiny and huge components, whose squares would leave a double's range. */
export const lengthOf = (a: Triple): number => Math.hypot(a[0], a[1], a[2]);

export const scaled = (a: Triple, by: number): Vec3 => [a[0] * by, a[1] * by, a[2] * by];

/** a + b · by */
export function plus(a: Triple, b: Triple, by = 1): Vec3 {
  return [a[0] + b[0] * by, a[1] + b[1] * by, a[2] + b[2] * by];
}

export function cross(a: Triple, b: Triple): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The zero vector stays zero. */
export function unit(a: Triple): Vec3 {
  const length = lengthOf(a) || 1;
  return [a[0] / length, a[1] / length, a[2] / length];
}

/** What is left of `a` without its part along the unit vector `axis`. */
export const across = (a: Triple, axis: Vec3): Vec3 => plus(a, axis, -dot(a, axis));

/** From −1 to 1: 0 when the three directions lie in one plane, and ±1 when perpendicular. */
export const volumeOf = (a: Triple, b: Triple, c: Triple): number =>
  dot(unit(a), cross(unit(b), unit(c)));

/** The point at which three rows of a matrix all give 0. */
export function commonPoint(a: Vec4, b: Vec4, c: Vec4): Vec3 {
  const rows = [a, b, c];
  const volume = volumeOf(a, b, c);
  return rows.reduce<Vec3>(
    (point, row, index) => {
      const edge = cross(unit(rows[(index + 1) % 3]), unit(rows[(index + 2) % 3]));
      return plus(point, edge, -row[3] / lengthOf(row) / volume);
    },
    [0, 0, 0],
  );
}

export const minus = (a: Triple, b: Triple): Vec3 => plus(a, b, -1);
export const distance = (a: Vec3, b: Vec3): number => lengthOf(minus(a, b));
export const xyz = (a: Vec4): Vec3 => [a[0], a[1], a[2]];
export const asPoint = (a: Vec3): Vec4 => [...a, 1];

export function average(points: readonly Vec3[]): Vec3 {
  return points.reduce<Vec3>((sum, point) => plus(sum, point, 1 / points.length), [0, 0, 0]);
}
