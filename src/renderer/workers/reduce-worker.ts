import type { Mesh } from '../../core/mesh/mesh.ts';
import { reduceMesh } from '../../core/mesh/reduce.ts';

self.onmessage = ({ data }: MessageEvent<Mesh>): void => {
  // Without reductions the full model is drawn, which is slow but right.
  void reduceMesh(data).then(
    (levels) => self.postMessage(levels),
    () => self.postMessage(null),
  );
};
