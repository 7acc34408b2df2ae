import type { Mesh } from '../mesh/mesh.ts';
import { perMesh } from './per-mesh.ts';

/** A triangle whose height is less than this share of its length has no area. */
const THINNEST = 1e-10;
/** Beyond this share of a mesh, collapsed quads are no longer just its poles. */
const MOST_POLES = 0.25;

/** The positions with w divided out. */
function pointsOf({ positions, w }: Mesh): Float64Array {
  return w ? positions.map((value, at) => value / w[Math.floor(at / 3)]) : positions;
}

/** One flag a triangle. `unit` keeps the squares of tiny or huge models in a double's range. */
function findDegenerate(points: Float64Array, triangles: Uint32Array, unit: number): Uint8Array {
  const found = new Uint8Array(triangles.length / 3);
  for (let at = 0; at < triangles.length; at += 3) {
    const a = triangles[at] * 3;
    const b = triangles[at + 1] * 3;
    const c = triangles[at + 2] * 3;
    const ux = (points[b] - points[a]) * unit;
    const uy = (points[b + 1] - points[a + 1]) * unit;
    const uz = (points[b + 2] - points[a + 2]) * unit;
    const vx = (points[c] - points[a]) * unit;
    const vy = (points[c + 1] - points[a + 1]) * unit;
    const vz = (points[c + 2] - points[a + 2]) * unit;
    const area =
      Math.abs(uy * vz - uz * vy) + Math.abs(uz * vx - ux * vz) + Math.abs(ux * vy - uy * vx);
    const size = ux * ux + uy * uy + uz * uz + vx * vx + vy * vy + vz * vz;
    if (area <= size * THINNEST && size < Infinity) found[at / 3] = 1;
  }
  return found;
}

/**
 * How many triangles have no area, and the first of them. Generators close a sphere or a cone with
 * quads that have two corners in one place. The empty half of such a quad is not counted.
 */
export const degenerateTriangles = perMesh((mesh): { count: number; first: number } => {
  const { triangles } = mesh;
  const points = pointsOf(mesh);
  const unit = 1 / (mesh.bounds?.radius || 1);
  const flags = findDegenerate(points, triangles, unit);
  const together = (a: number, b: number): boolean =>
    [0, 1, 2].every((axis) => Math.abs(points[a * 3 + axis] - points[b * 3 + axis]) * unit < 1e-9);
  const cornersOf = (triangle: number): Uint32Array =>
    triangles.subarray(triangle * 3, triangle * 3 + 3);
  const isHalfOfQuad = (triangle: number): boolean => {
    const corners = cornersOf(triangle);
    const liesOn = (other: number): boolean =>
      flags[other] === 0 && corners.every((a) => cornersOf(other).some((b) => together(a, b)));
    return new Set(corners).size === 3 && (liesOn(triangle - 1) || liesOn(triangle + 1));
  };
  const all: number[] = [];
  for (let at = flags.indexOf(1); at >= 0; at = flags.indexOf(1, at + 1)) all.push(at);
  const faulty =
    all.length > flags.length * MOST_POLES ? all : all.filter((at) => !isHalfOfQuad(at));
  return { count: faulty.length, first: faulty[0] ?? -1 };
});
