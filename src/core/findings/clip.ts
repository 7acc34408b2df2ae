import type { Vec4 } from '../transform/matrix.ts';

/** A vertex is counted under the first of these that applies. */
export const PLACES = [
  'behindEye',
  'near',
  'far',
  'left',
  'right',
  'bottom',
  'top',
  'inside',
] as const;

export type Place = (typeof PLACES)[number];

/** An outcode has one bit for each boundary that a vertex is beyond, in the order of PLACES. */
export const BEHIND = 1;
export const NEAR = 2;
export const FAR = 4;
export const LEFT = 8;
export const RIGHT = 16;
export const BOTTOM = 32;
export const TOP = 64;
export const SIDES = LEFT | RIGHT | BOTTOM | TOP;
export const FRUSTUM = BEHIND | NEAR | FAR | SIDES;

export function outcodeOf(x: number, y: number, z: number, w: number): number {
  return (
    (w > 0 ? 0 : BEHIND) |
    (z >= -w ? 0 : NEAR) |
    (z <= w ? 0 : FAR) |
    (x >= -w ? 0 : LEFT) |
    (x <= w ? 0 : RIGHT) |
    (y >= -w ? 0 : BOTTOM) |
    (y <= w ? 0 : TOP)
  );
}

export function placeOfOutcode(outcode: number): Place {
  return PLACES.find((_, bit) => outcode & FRUSTUM & (1 << bit)) ?? 'inside';
}

/** A vertex exactly on a plane is inside, as in WebGL. */
export function placeOf([x, y, z, w]: Vec4): Place {
  return placeOfOutcode(outcodeOf(x, y, z, w));
}
