import { diagonal, multiply, translation, type Matrix, type Vec3 } from '../transform/matrix.ts';
import { vertexCount, type Bounds, type Mesh } from './mesh.ts';

/** Coordinates about the model's centre and of about unit size, where float32 loses nothing seen. */
export interface LocalFrame {
  readonly centre: Vec3;
  /** A power of two, so that dividing by it is exact. */
  readonly unit: number;
  /** Local coordinates back to the file's. */
  readonly toFile: Matrix;
}

export function localFrame(bounds: Bounds | null): LocalFrame {
  const centre = bounds?.centre ?? [0, 0, 0];
  const unit = bounds?.radius ? 2 ** Math.floor(Math.log2(bounds.radius)) : 1;
  return { centre, unit, toFile: multiply(translation(...centre), diagonal(unit, unit, unit)) };
}

/** Recentres in doubles, then rounds. Four numbers a vertex if the mesh has w, otherwise three. */
export function localPositions(mesh: Mesh): Float32Array {
  const { positions, w } = mesh;
  const { centre, unit } = localFrame(mesh.bounds);
  const [cx, cy, cz] = centre;
  const size = w ? 4 : 3;
  const local = new Float32Array(vertexCount(mesh) * size);
  for (let from = 0, to = 0, vertex = 0; to < local.length; from += 3, to += size, vertex++) {
    const weight = w ? w[vertex] : 1;
    local[to] = (positions[from] - cx * weight) / unit;
    local[to + 1] = (positions[from + 1] - cy * weight) / unit;
    local[to + 2] = (positions[from + 2] - cz * weight) / unit;
    if (w) local[to + 3] = weight;
  }
  return local;
}
