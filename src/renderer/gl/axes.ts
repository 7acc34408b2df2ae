import { localFrame } from '../../core/mesh/local-frame.ts';
import type { Bounds, Mesh } from '../../core/mesh/mesh.ts';
import type { Vec3 } from '../../core/transform/matrix.ts';
import { AXIS_COLORS, toRgb } from '../../core/view/colors.ts';

/** The file's three axes as a mesh of lines, from its origin to a little past the model. */
export function axesMesh(bounds: Bounds | null): Mesh {
  const margin = localFrame(bounds).unit * 0.6;
  const ends = [0, 1, 2].map((axis): Vec3 => {
    const reach = Math.max(bounds?.max[axis] ?? 0, 0) + margin;
    return [axis === 0 ? reach : 0, axis === 1 ? reach : 0, axis === 2 ? reach : 0];
  });
  const colors = AXIS_COLORS.map((hex) =>
    [...toRgb(hex), 1].map((channel) => Math.round(channel * 255)),
  );
  return {
    positions: new Float64Array(ends.flatMap((end) => [0, 0, 0, ...end])),
    w: null,
    colors: new Uint8Array(colors.flatMap((color) => [...color, ...color])),
    normals: null,
    triangles: new Uint32Array(),
    lines: Uint32Array.of(0, 1, 2, 3, 4, 5),
    points: new Uint32Array(),
    // The model's, so that both are recentred alike and one matrix draws them.
    bounds,
  };
}
