import { vertexCount, type Mesh } from '../mesh/mesh.ts';
import type { Display } from '../view/display.ts';
import { INVALID } from './vertex-census.ts';

/** Points, lines or triangles, picked from a list of indices. */
export interface Batch {
  /** Null when every vertex is drawn in order. */
  readonly indices: Uint32Array | null;
  readonly count: number;
  readonly stride: number;
  readonly size: number;
  /** Where the three corners are within a stride. Points and lines repeat their last. */
  readonly corners: readonly [number, number, number];
}

/** `outcodes` has the bits of all the corners together. */
export type PrimitiveTest = (
  size: number,
  a: number,
  b: number,
  c: number,
  outcodes: number,
) => boolean;

export interface Sieve {
  /** Skip a primitive whose corners are all beyond one of these boundaries. */
  readonly within: number;
  /** Skip it, too, unless a corner has one of these bits. */
  readonly touching?: number;
  /** Skip it if a corner has one of these bits. */
  readonly without?: number;
}

const SAMPLES = 1000;

function batchOf(indices: Uint32Array, stride: number, ...picked: number[]): Batch {
  const [a, b = a, c = b] = picked;
  const count = Math.floor(indices.length / stride);
  return { indices, count, stride, size: picked.length, corners: [a, b, c] };
}

export const facesOf = (mesh: Mesh): Batch => batchOf(mesh.triangles, 3, 0, 1, 2);

/** What the window draws of a mesh in a style. */
export function batchesOf(mesh: Mesh, style: Display['style']): Batch[] {
  const edges = [0, 1, 2].map((corner) => batchOf(mesh.triangles, 3, corner, (corner + 1) % 3));
  const batches: Batch[] =
    style === 'points'
      ? [{ indices: null, count: vertexCount(mesh), stride: 1, size: 1, corners: [0, 0, 0] }]
      : [
          batchOf(mesh.points, 1, 0),
          batchOf(mesh.lines, 2, 0, 1),
          ...(style === 'wireframe' ? [] : [facesOf(mesh)]),
          ...(style === 'shaded' ? [] : edges),
        ];
  return batches.filter(({ count }) => count > 0);
}

function scan(
  { indices, count, stride, size, corners: [first, second, third] }: Batch,
  step: number,
  outcodes: Uint16Array,
  { within, touching = 0, without = 0 }: Sieve,
  test: PrimitiveTest,
): boolean {
  const unwanted = without | INVALID;
  for (let at = 0; at < count * stride; at += step * stride) {
    const a = indices === null ? at : indices[at + first];
    const b = indices === null ? at : indices[at + second];
    const c = indices === null ? at : indices[at + third];
    if (outcodes[a] & outcodes[b] & outcodes[c] & within) continue;
    const together = outcodes[a] | outcodes[b] | outcodes[c];
    if (together & unwanted || (touching !== 0 && !(together & touching))) continue;
    if (test(size, a, b, c, together)) return true;
  }
  return false;
}

/** Tries an even sample first: meshes are stored in spatial order, and most searches end there. */
export function somePrimitive(
  batches: readonly Batch[],
  outcodes: Uint16Array,
  sieve: Sieve,
  test: PrimitiveTest,
): boolean {
  return batches.some((batch) => {
    const step = Math.floor(batch.count / SAMPLES) | 1;
    return (
      (step > 1 && scan(batch, step, outcodes, sieve, test)) ||
      scan(batch, 1, outcodes, sieve, test)
    );
  });
}
