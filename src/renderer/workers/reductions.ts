import type { Mesh } from '../../core/mesh/mesh.ts';
import { sketchOf, type Reduction } from '../../core/mesh/sample.ts';

const prepared = new WeakMap<Mesh, readonly Reduction[]>();

/** The mesh's reductions, fine to coarse. The first call starts the work; until it ends there is a sketch. */
export function reductionsOf(mesh: Mesh): readonly Reduction[] {
  const known = prepared.get(mesh);
  if (known) return known;
  const sketch = [sketchOf(mesh)];
  prepared.set(mesh, sketch);
  const worker = new Worker(new URL('./reduce-worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Reduction[] | null>): void => {
    prepared.set(mesh, data ?? sketch);
    // WebAssembly never gives memory back while it lives.
    worker.terminate();
  };
  // Copying the mesh takes a moment, which the sketch should not wait for.
  setTimeout(() => worker.postMessage(mesh), 100);
  return sketch;
}
