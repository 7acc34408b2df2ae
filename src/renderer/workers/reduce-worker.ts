import type { Mesh } from '../../core/mesh/mesh.ts';
import { reduceMesh } from '../../core/mesh/reduce.ts';

self.onmessage = ({ data }: MessageEvent<Mesh>): void => {
  // If this fails, the sketch goes on standing in.
  void reduceMesh(data).then(
    (levels) => self.postMessage(levels),
    () => self.postMessage(null),
  );
};
