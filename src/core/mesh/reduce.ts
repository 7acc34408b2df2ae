import { MeshoptSimplifier } from 'meshoptimizer/simplifier';
import { localPositions } from './local-frame.ts';
import { vertexCount, type Mesh } from './mesh.ts';

/** Fewer indices into the same vertices, to draw while a heavy model moves. */
export interface Reduction extends Pick<Mesh, 'triangles' | 'lines' | 'points'> {
  /** A sample of all vertices, for the points style. */
  readonly vertices: Uint32Array;
}

/** Primitives in each reduction, from fine to coarse. */
const SIZES = [500_000, 100_000, 20_000];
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

const sampleList = (list: Uint32Array, wanted: number, size: number): Uint32Array =>
  sample(list.length / size, wanted, size, (at) => list[at]);

function finitePositions(mesh: Mesh): Float32Array {
  const local = localPositions(mesh);
  const divided = mesh.w
    ? Float32Array.from({ length: mesh.positions.length }, (_, at) => {
        const vertex = Math.floor(at / 3);
        return local[at + vertex] / local[vertex * 4 + 3];
      })
    : local;
  for (let at = 0; at < divided.length; at++) if (!Number.isFinite(divided[at])) divided[at] = 0;
  return divided;
}

/** From fine to coarse. */
export async function reduceMesh(mesh: Mesh): Promise<Reduction[]> {
  await MeshoptSimplifier.ready;
  const positions = finitePositions(mesh);
  let { triangles } = mesh;
  return SIZES.map((size) => {
    if (triangles.length > size * 3) {
      const [merged] = MeshoptSimplifier.simplifySloppy(triangles, positions, 3, null, size * 3, 1);
      // Merging near vertices wipes out a scatter of tiny separate triangles; a sample keeps some.
      triangles = merged.length > size / 10 ? merged : sampleList(triangles, size, 3);
    }
    return {
      triangles,
      lines: sampleList(mesh.lines, size, 2),
      points: sampleList(mesh.points, size, 1),
      vertices: sample(vertexCount(mesh), size, 1, (at) => at),
    };
  });
}
