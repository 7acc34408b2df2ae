import { vertexCount, type Mesh } from './mesh.ts';

/** Fewer indices into the same vertices, to draw while a heavy model moves. */
export interface Reduction extends Pick<Mesh, 'triangles' | 'lines' | 'points'> {
  /** A sample of all vertices, for the points style. */
  readonly vertices: Uint32Array;
}

const GOLDEN_RATIO = 0.6180339887;

/** One of each run of primitives, at a place that wanders so that a grid shows no stripes. */
function sample(
  count: number,
  wanted: number,
  size: number,
  indexAt: (at: number) => number,
): Uint32Array {
  const kept = Math.min(count, wanted);
  const run = count / kept;
  const indices = new Uint32Array(kept * size);
  for (let at = 0; at < kept; at++) {
    const start = Math.floor(at * run);
    const chosen = start + Math.floor(((at * GOLDEN_RATIO) % 1) * Math.floor(run));
    for (let corner = 0; corner < size; corner++)
      indices[at * size + corner] = indexAt(chosen * size + corner);
  }
  return indices;
}

export const sampleList = (list: Uint32Array, wanted: number, size: number): Uint32Array =>
  sample(list.length / size, wanted, size, (at) => list[at]);

export const sampleVertices = (mesh: Mesh, wanted: number): Uint32Array =>
  sample(vertexCount(mesh), wanted, 1, (at) => at);

/** The model as a cloud of points: crude, but ready at once. */
export function sketchOf(mesh: Mesh): Reduction {
  const [none, points] = [new Uint32Array(), sampleVertices(mesh, 20_000)];
  return { triangles: none, lines: none, points, vertices: points };
}
