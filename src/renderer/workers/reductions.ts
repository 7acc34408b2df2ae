import type { Mesh } from '../../core/mesh/mesh.ts';
import type { Reduction } from '../../core/mesh/reduce.ts';

const prepared = new WeakMap<Mesh, Reduction[] | null>();

/** The mesh's reductions, fine to coarse. The first call starts the work; null until it is done. */
export function reductionsOf(mesh: Mesh): Reduction[] | null {
  if (!prepared.has(mesh)) {
    prepared.set(mesh, null);
    const worker = new Worker(new URL('./reduce-worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Reduction[] | null>): void => {
      prepared.set(mesh, data);
      // WebAssembly never gives memory back while it lives.
      worker.terminate();
    };
    worker.postMessage(mesh);
  }
  return prepared.get(mesh) ?? null;
}
