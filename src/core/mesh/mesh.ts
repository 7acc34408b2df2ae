import type { Vec3, Vec4 } from '../transform/matrix.ts';

export interface Bounds {
  readonly min: Vec3;
  readonly max: Vec3;
  /** The middle of the box. */
  readonly centre: Vec3;
  /** The distance from the centre to the farthest vertex. */
  readonly radius: number;
}

/** Geometry in the file's own axes, after node transforms, with every draw mode turned into lists. */
export interface Mesh {
  /** x, y, z of each vertex. A vertex that the file leaves unusable keeps its place, as NaN. */
  readonly positions: Float64Array;
  /** The fourth component of each vertex, not divided out; null when it is 1 throughout. */
  readonly w: Float64Array | null;
  /** r, g, b, a of each vertex, 0 to 255. */
  readonly colors: Uint8Array | null;
  /** x, y, z of each vertex, of any length. Zero where a vertex has none. */
  readonly normals: Float32Array | null;
  /** Three indices each. The front of triangle a, b, c is the side (b − a) × (c − a) points to. */
  readonly triangles: Uint32Array;
  /** Two indices each. */
  readonly lines: Uint32Array;
  /** The vertices that are drawn as points. */
  readonly points: Uint32Array;
  /** Of the finite vertices, after dividing by w; null when there is none. */
  readonly bounds: Bounds | null;
}

export function vertexCount(mesh: Pick<Mesh, 'positions'>): number {
  return mesh.positions.length / 3;
}

export function vertexAt({ positions, w }: Mesh, index: number): Vec4 {
  return [
    positions[index * 3],
    positions[index * 3 + 1],
    positions[index * 3 + 2],
    w?.[index] ?? 1,
  ];
}
