import { hasPerspective, type Camera } from '../transform/camera.ts';
import type { Matrix } from '../transform/matrix.ts';
import type { View } from '../view/view.ts';

/** Another value of the parameter that is valid and stays on this side of d = −n. */
function nudged(camera: Camera, parameter: keyof Camera): Camera {
  const { d, n, f } = camera;
  const perspective = hasPerspective(camera);
  switch (parameter) {
    case 'exz':
    case 'flipZ':
      return { ...camera, [parameter]: !camera[parameter] };
    case 'n':
      return { ...camera, n: perspective ? n + (f - n) * 0.37 : n - 1 };
    case 'f':
      return { ...camera, f: f + (f - n) * 0.37 };
    case 'd':
      return { ...camera, d: d * (perspective ? 1.37 : 0.63) };
    case 's':
    case 'ar':
      return { ...camera, [parameter]: camera[parameter] * 1.37 };
    case 'ox':
    case 'oy':
    case 'oz':
      return { ...camera, [parameter]: camera[parameter] + 1.37 / camera.s };
    default:
      return { ...camera, [parameter]: camera[parameter] + 13.7 };
  }
}

/** For each of the 16 cells, whether it changes when the parameter does. */
export function affectedCells(
  view: View,
  parameter: keyof Camera,
  matrixOf: (view: View) => Matrix,
): boolean[] {
  const after = matrixOf({ ...view, camera: nudged(view.camera, parameter) });
  return matrixOf(view).map(
    (before, cell) => Math.abs(after[cell] - before) > 1e-12 * Math.abs(before),
  );
}
