import { vertexCount, type Mesh } from '../mesh/mesh.ts';
import type { Matrix } from '../transform/matrix.ts';
import { outcodeOf } from './clip.ts';

/** Two more bits of an outcode: the vertex is not finite; its own w is 0 or less. */
export const INVALID = 128;
export const UNPLACED = 256;

export interface Census {
  readonly outcodes: Uint16Array;
  /** How many vertices have each outcode. */
  readonly tally: Uint32Array;
}

/** The one pass over every vertex that each change of view costs. */
export function takeCensus(mesh: Mesh, matrix: Matrix): Census {
  const { positions, w: weights } = mesh;
  const m = Float64Array.from(matrix);
  const outcodes = new Uint16Array(vertexCount(mesh));
  const tally = new Uint32Array(2 * UNPLACED);
  for (let vertex = 0, at = 0; vertex < outcodes.length; vertex++, at += 3) {
    const x = positions[at];
    const y = positions[at + 1];
    const z = positions[at + 2];
    const w = weights === null ? 1 : weights[vertex];
    let outcode = outcodeOf(
      m[0] * x + m[4] * y + m[8] * z + m[12] * w,
      m[1] * x + m[5] * y + m[9] * z + m[13] * w,
      m[2] * x + m[6] * y + m[10] * z + m[14] * w,
      m[3] * x + m[7] * y + m[11] * z + m[15] * w,
    );
    if (w <= 0) outcode |= UNPLACED;
    if (x * 0 + y * 0 + z * 0 + w * 0 !== 0) outcode = INVALID;
    outcodes[vertex] = outcode;
    tally[outcode]++;
  }
  return { outcodes, tally };
}

/** The vertices that have one of the bits `any` and none of the bits `none`. */
export function countVertices({ tally }: Census, any: number, none = 0): number {
  return tally.reduce(
    (sum, count, outcode) => (outcode & any && !(outcode & none) ? sum + count : sum),
    0,
  );
}
