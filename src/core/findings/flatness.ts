import { across, cross, dot, lengthOf, plus, unit } from '../transform/vector.ts';
import { vertexAt, vertexCount, type Mesh } from '../mesh/mesh.ts';
import { divideByW, type Vec3 } from '../transform/matrix.ts';
import { perMesh } from './per-mesh.ts';

/** As a share of the model's radius. */
const THICKNESS = 1e-4;
const SAMPLES = 500;

export const pointAt = (mesh: Mesh, vertex: number): Vec3 => divideByW(vertexAt(mesh, vertex));

/** The offset from `origin` to the vertex that lies farthest from it along `axes`. */
function farthest(mesh: Mesh, step: number, origin: Vec3, axes: readonly Vec3[]): Vec3 {
  const { positions, w } = mesh;
  let best = { vertex: -1, distance: 0 };
  for (const [ax, ay, az] of axes) {
    for (let vertex = 0; vertex < vertexCount(mesh); vertex += step) {
      const weight = w === null ? 1 : w[vertex];
      const distance = Math.abs(
        ax * (positions[vertex * 3] / weight - origin[0]) +
          ay * (positions[vertex * 3 + 1] / weight - origin[1]) +
          az * (positions[vertex * 3 + 2] / weight - origin[2]),
      );
      if (distance > best.distance && distance < Infinity) best = { vertex, distance };
    }
  }
  return best.vertex < 0 ? [0, 0, 0] : plus(pointAt(mesh, best.vertex), origin, -1);
}

const AXES: readonly Vec3[] = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** Spans the vertices one dimension at a time. A plane gives its normal. */
function span(mesh: Mesh, step: number, centre: Vec3, slack: number): Vec3 | 'line' | 'solid' {
  const origin = plus(centre, farthest(mesh, step, centre, AXES));
  const along = unit(farthest(mesh, step, origin, AXES));
  const sideways = AXES.map((axis) => across(axis, along));
  const width = across(farthest(mesh, step, origin, sideways), along);
  if (lengthOf(width) <= slack) return 'line';
  const normal = cross(along, unit(width));
  return Math.abs(dot(farthest(mesh, step, origin, [normal]), normal)) > slack ? 'solid' : normal;
}

/** The unit normal of the one plane that holds every vertex, or null if there is no such plane. */
export const planeNormal = perMesh((mesh): Vec3 | null => {
  const { bounds } = mesh;
  if (!bounds?.radius) return null;
  const slack = bounds.radius * THICKNESS;
  const level = AXES.filter((_, axis) => bounds.max[axis] === bounds.min[axis]);
  if (level.length > 0) return level.length === 1 ? level[0] : null;
  const step = Math.ceil(vertexCount(mesh) / SAMPLES);
  if (span(mesh, step, bounds.centre, 4 * slack) === 'solid') return null;
  const shape = span(mesh, 1, bounds.centre, slack);
  return typeof shape === 'string' ? null : shape;
});

/** A 2D drawing: flat, with the same z throughout. */
export function isDrawing({ bounds }: Mesh): boolean {
  return bounds !== null && bounds.min[2] === bounds.max[2];
}
