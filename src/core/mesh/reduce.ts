import { MeshoptSimplifier } from 'meshoptimizer/simplifier';
import { localPositions } from './local-frame.ts';
import type { Mesh } from './mesh.ts';
import { sampleList, sampleVertices, type Reduction } from './sample.ts';
import { unfold, vertexFronts } from './unfold.ts';

/** Primitives in each reduction, from fine to coarse. */
const SIZES = [500_000, 100_000, 20_000];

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
  const fronts = vertexFronts(positions, triangles);
  return SIZES.map((size) => {
    if (triangles.length > size * 3) {
      const [merged] = MeshoptSimplifier.simplifySloppy(triangles, positions, 3, null, size * 3, 1);
      // Merging near vertices wipes out a scatter of tiny separate triangles; a sample keeps some.
      triangles =
        merged.length > size / 10
          ? unfold(merged, positions, fronts)
          : sampleList(triangles, size, 3);
    }
    return {
      triangles,
      lines: sampleList(mesh.lines, size, 2),
      points: sampleList(mesh.points, size, 1),
      vertices: sampleVertices(mesh, size),
    };
  });
}
