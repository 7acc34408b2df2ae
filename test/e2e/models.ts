import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './app.ts';

/** Public vertex files that are no part of the project. */
export const SHARED_CASES = join(ROOT, '../shared/cases');
export const hasSharedCases = existsSync(SHARED_CASES);

export const example = (name: string) => join(ROOT, 'examples', name);

/** Five points, each of a colour that nothing else has. */
export const DOTS = {
  mode: 'points',
  positions: [
    [0.3, -0.4, 0.7],
    [0.9, 0.1, 0.6],
    [-0.2, -0.9, 1.1],
    [0.6, -1, 0.3],
    [-0.1, 0.1, 0.9],
  ],
  colors: [
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
    [1, 1, 0],
    [0, 1, 1],
  ],
};

/** Off centre, three unequal angles, and an aspect other than 1. */
export const OBLIQUE = {
  ox: 0.25,
  oy: -0.5,
  oz: 0.75,
  rx: 20,
  ry: -35,
  rz: 10,
  s: 0.8,
  d: 3,
  n: -1,
  f: 1,
  ar: 1.6,
};

export const TETRAHEDRON = {
  positions: [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ],
  faces: [
    [0, 2, 1],
    [0, 1, 3],
    [0, 3, 2],
    [1, 2, 3],
  ],
};

/** A rippled sheet of side × side vertices that faces the default camera. */
export function sheet(side: number) {
  const [positions, indices]: number[][] = [[], []];
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const at = row * side + column;
      positions.push(
        column,
        row,
        Math.round(side * 3 * Math.sin((column * 12) / side) * Math.cos((row * 9) / side)) / 100,
      );
      if (row > 0 && column > 0)
        indices.push(at - side - 1, at - 1, at, at - side - 1, at, at - side);
    }
  }
  return { positions, indices };
}
