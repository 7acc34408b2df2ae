import type { Vec3 } from '../transform/matrix.ts';
import { plus, cross, unit, minus, scaled } from '../transform/vector.ts';
import type { Rgb } from '../view/colors.ts';
import { extrude, merge, type Outline, type Shape } from './shape.ts';

const TURN = 2 * Math.PI;
// Four places keep the example files short, and the same on every machine.
const rounded = ([x, y, z]: Vec3): Vec3 => [
  Number(x.toFixed(4)) + 0,
  Number(y.toFixed(4)) + 0,
  Number(z.toFixed(4)) + 0,
];

/** No turn of it looks like its mirror image, since each side has its own colour. */
export function letterF(): Shape {
  // prettier-ignore
  const outline: Outline = [[0, 0], [1, 0], [1, 2], [2.5, 2], [2.5, 3], [1, 3], [1, 4], [3.5, 4], [3.5, 5], [0, 5]];
  return extrude(outline, [0, 1]);
}

/** Equal pillars going into the distance, and a box among them in the plane z = 0. */
export function colonnade(): Shape {
  const box = (x: number, z: number, half: number, bottom: number, top: number, color: Rgb): Shape => {
    // prettier-ignore
    const outline: Outline = [[x - half, bottom], [x + half, bottom], [x + half, top], [x - half, top]];
    return extrude(outline, [z, z + 2 * half], () => color);
  };
  const pillars = [-4, -2, 0, 2, 4].flatMap((z) =>
    [-2.5, 2.5].map((x) => box(x, z - 0.25, 0.25, -1.5, 1.5, [0.8 - z / 32, 0.8 - z / 64, 0.875])),
  );
  return merge([...pillars, box(0, 0, 0.75, -1.5, 0, [1, 0.75, 0.25])]);
}

export function trefoilKnot(): Shape {
  const [rings, sides] = [120, 12];
  const path = (angle: number): Vec3 => [
    Math.sin(angle) + 2 * Math.sin(2 * angle),
    Math.cos(angle) - 2 * Math.cos(2 * angle),
    -Math.sin(3 * angle),
  ];
  const shape = { positions: [] as Vec3[], normals: [] as Vec3[], triangles: [] as Vec3[] };
  const index = (ring: number, side: number): number => (ring % rings) * sides + (side % sides);
  for (let ring = 0; ring < rings; ring++) {
    const angle = (ring / rings) * TURN;
    const forward = unit(minus(path(angle + 1e-3), path(angle - 1e-3)));
    const across = unit(cross(forward, [0, 0, 1]));
    for (let side = 0; side < sides; side++) {
      const round = (side / sides) * TURN;
      const normal = plus(scaled(across, Math.cos(round)), scaled(cross(forward, across), Math.sin(round)));
      shape.positions.push(rounded(plus(path(angle), scaled(normal, 0.45))));
      shape.normals.push(rounded(normal));
      shape.triangles.push(
        [index(ring, side), index(ring, side + 1), index(ring + 1, side + 1)],
        [index(ring, side), index(ring + 1, side + 1), index(ring + 1, side)],
      );
    }
  }
  return shape;
}

/** A lattice of points, each coloured by its own coordinates. */
export function colorLattice(): Shape {
  const side = 9;
  const cells = Array.from({ length: side ** 3 }, (_, at): Vec3 => [
    (at % side) / (side - 1),
    (Math.floor(at / side) % side) / (side - 1),
    Math.floor(at / side ** 2) / (side - 1),
  ]);
  return {
    positions: cells.map((cell) => minus(scaled(cell, 2), [1, 1, 1])),
    colors: cells.map((cell) => plus(scaled(cell, 0.75), [0.25, 0.25, 0.25])),
  };
}
