import type { Vec3, Vec4 } from './matrix.ts';

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const times = (a: Vec3, by: number): Vec3 => [a[0] * by, a[1] * by, a[2] * by];
export const length = (a: Vec3): number => Math.hypot(...a);
export const distance = (a: Vec3, b: Vec3): number => length(subtract(a, b));
export const xyz = (a: Vec4): Vec3 => [a[0], a[1], a[2]];
export const asPoint = (a: Vec3): Vec4 => [...a, 1];

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The zero vector stays zero. */
export function normalise(a: Vec3): Vec3 {
  return times(a, 1 / (length(a) || 1));
}

export function average(points: readonly Vec3[]): Vec3 {
  return points.reduce((sum, point) => add(sum, times(point, 1 / points.length)), [0, 0, 0]);
}
