import { lengthOf, plus } from '../transform/vector.ts';
import { boxCorners } from '../mesh/bounds.ts';
import { rowOf, transformPoint, type Matrix, type Vec3, type Vec4 } from '../transform/matrix.ts';
import { BEHIND } from './clip.ts';
import { pointAt } from './flatness.ts';
import type { Survey } from './survey.ts';
import { INVALID, UNPLACED } from './vertex-census.ts';

const SAMPLES = 32;

export const clipOf = (matrix: Matrix, point: Vec3): Vec4 => transformPoint(matrix, [...point, 1]);

/** How fast a device coordinate changes at a point, per model unit in its steepest direction. */
export function steepness(matrix: Matrix, row: number, point: Vec3): number {
  const clip = clipOf(matrix, point);
  return lengthOf(plus(rowOf(matrix, row), rowOf(matrix, 3), -clip[row] / clip[3])) / clip[3];
}

export function pixelsPerUnit({ matrix, height }: Survey, point: Vec3): number {
  return (steepness(matrix, 1, point) * height) / 2;
}

/** The corners of the model's box in clip space; none unless all are in front of the eye. */
export function boxInFront({ mesh, matrix }: Survey): Vec4[] {
  const corners = mesh.bounds ? boxCorners(mesh.bounds).map((point) => clipOf(matrix, point)) : [];
  return corners.every((corner) => corner[3] > 0) ? corners : [];
}

/** The width and height, in pixels, of what the vertices in front of the eye span. */
export function pixelExtent(survey: Survey): readonly [number, number] {
  const { positions, w: weights } = survey.mesh;
  const { outcodes } = survey.census();
  const [wx, wy, wz, ww] = rowOf(survey.matrix, 3);
  const extent = (row: number): number => {
    const [mx, my, mz, mw] = rowOf(survey.matrix, row);
    let low = Infinity;
    let high = -Infinity;
    for (let vertex = 0, at = 0; vertex < outcodes.length; vertex++, at += 3) {
      if (outcodes[vertex] & (BEHIND | INVALID | UNPLACED)) continue;
      const x = positions[at];
      const y = positions[at + 1];
      const z = positions[at + 2];
      const w = weights === null ? 1 : weights[vertex];
      const device = (mx * x + my * y + mz * z + mw * w) / (wx * x + wy * y + wz * z + ww * w);
      if (device < low) low = device;
      if (device > high) high = device;
    }
    return Math.abs(high - low) / 2;
  };
  return [extent(0) * survey.width, extent(1) * survey.height];
}

/** The median of a measurement over a sample of the vertices in view; 0 when there is none. */
export function typicalInView(survey: Survey, measure: (point: Vec3) => number): number {
  const { outcodes } = survey.census();
  const step = Math.ceil(outcodes.length / SAMPLES);
  const values: number[] = [];
  for (let at = outcodes.indexOf(0); at >= 0; at = outcodes.indexOf(0, at + step)) {
    values.push(measure(pointAt(survey.mesh, at)));
  }
  return values.sort((a, b) => a - b)[values.length >> 1] ?? 0;
}
