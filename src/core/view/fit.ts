import type { Bounds, Mesh } from '../mesh/mesh.ts';
import { DEFAULT_CAMERA, hasPerspective, type Camera } from '../transform/camera.ts';
import { rowOf, transformPoint } from '../transform/matrix.ts';
import { orientationMatrix } from '../transform/transform.ts';
import { dot, minus, plus } from '../transform/vector.ts';
import type { View } from './view.ts';

const FILL = 0.92;
const PLANE_MARGIN = 1.05;
/** The near plane stays this share of the far distance from the eye, to keep depth precise. */
const NEAREST_SHARE = 1e-3;

/** Moves near and far to enclose the model, and never into the no-projection branch. */
export function encloseModel(camera: Camera, bounds: Bounds | null): Camera {
  const { ox, oy, oz, s, d } = camera;
  if (!bounds || !(d > 0)) return camera;
  const [x, y, z] = bounds.centre;
  const middle = s * transformPoint(orientationMatrix(camera), [x - ox, y - oy, z - oz, 0])[2];
  const reach = Math.max(s * bounds.radius * PLANE_MARGIN || 1, (d + Math.abs(middle)) * 1e-3);
  const f = d + middle + reach > d * NEAREST_SHARE ? middle + reach : 0;
  const nearest = Math.min((d + f) * NEAREST_SHARE, d / 10) - d;
  return { ...camera, n: Math.max(middle - reach, nearest), f };
}

/** Whether neither near nor far cuts off a vertex. */
export function liesBetweenPlanes(camera: Camera, { positions, w }: Mesh): boolean {
  const { ox, oy, oz, s, n, f } = camera;
  const [x, y, z] = rowOf(orientationMatrix(camera), 2);
  for (let at = 0, vertex = 0; at < positions.length; at += 3, vertex++) {
    const weight = w ? w[vertex] : 1;
    const depth =
      s *
      (x * (positions[at] / weight - ox) +
        y * (positions[at + 1] / weight - oy) +
        z * (positions[at + 2] / weight - oz));
    if (Number.isFinite(depth) && (depth < n || depth > f)) return false;
  }
  return true;
}

/** Frames the model at any rotation. The angles stay; a custom matrix is dropped. */
export function fitView(view: View, bounds: Bounds | null): View {
  const d = view.camera.d > 0 ? view.camera.d : DEFAULT_CAMERA.d;
  const halfSide = Math.min(1, view.camera.ar);
  const largestSphere = (d * halfSide) / Math.hypot(d, halfSide);
  const [ox, oy, oz] = bounds?.centre ?? [0, 0, 0];
  const s = bounds?.radius ? (FILL * largestSphere) / bounds.radius : 1;
  const framed = { ...view.camera, ox, oy, oz, s };
  // Someone who asked for no projection keeps it: the fitted model lies within depth ±1.
  if (!hasPerspective(view.camera)) return { ...view, camera: framed, customMatrix: null };
  const camera = encloseModel({ ...framed, d }, bounds);
  return { ...view, camera, customMatrix: null, planesFollow: true };
}

/** Changes parameters. Setting near or far, or d to 0, stops the planes following the model. */
export function changeCamera(view: View, change: Partial<Camera>, bounds: Bounds | null): View {
  const changed = { ...view.camera, ...change };
  const planesFollow = view.planesFollow && !('n' in change || 'f' in change) && changed.d > 0;
  return { ...view, planesFollow, camera: planesFollow ? encloseModel(changed, bounds) : changed };
}

/**
 * Slides the target along the line of sight to the model's depth. The eye, the planes and the picture
 * stay as they are, and the matrix is only multiplied by a constant.
 */
export function aimAtModel(camera: Camera, bounds: Bounds | null): Camera {
  if (!bounds || !hasPerspective(camera)) return camera;
  const { s, d, n, f } = camera;
  const target = [camera.ox, camera.oy, camera.oz] as const;
  const forward = rowOf(orientationMatrix(camera), 2);
  const beyond = dot(forward, minus(bounds.centre, target));
  const factor = d / (d + s * beyond);
  if (Math.abs(beyond) <= bounds.radius / 10 || !(factor > 0 && factor < 1e6)) return camera;
  const [ox, oy, oz] = plus(target, forward, beyond);
  return { ...camera, ox, oy, oz, s: s * factor, n: (d + n) * factor - d, f: (d + f) * factor - d };
}
