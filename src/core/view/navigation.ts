import { mat4 } from 'gl-matrix';
import { anglesOf, type Angles } from '../transform/angles-of.ts';
import { toRadians, wrapDegrees } from '../transform/angles.ts';
import type { Camera } from '../transform/camera.ts';
import { multiply, rowOf, transformPoint, transpose, type Matrix } from '../transform/matrix.ts';
import { orientationMatrix } from '../transform/transform.ts';
import { xyz } from '../transform/vector.ts';

/** A thousandth of a degree is far below a pixel, and keeps presets readable. */
const tidy = (degrees: number): number => wrapDegrees(Math.round(degrees * 1000) / 1000);

/** Of the angles that give Rz · Ry · Rx = `rotation`, those closest to `previous`. */
function nearestAngles(rotation: Matrix, previous: Angles): Angles {
  const [right, up, forward] = [0, 1, 2].map((row) => xyz(rowOf(rotation, row)));
  const first = anglesOf(right, up, forward, 1e-9);
  const { rx, ry, rz } = first;
  // At gimbal lock pitch and roll turn about one axis, so the roll can stay as it was.
  if (Math.abs(ry) === 90) return { rx: rx + Math.sign(ry) * previous.rz, ry, rz: previous.rz };
  const second = { rx: rx + 180, ry: 180 - ry, rz: rz + 180 };
  const jump = (angles: Angles): number =>
    Math.abs(wrapDegrees(angles.rx - previous.rx)) + Math.abs(wrapDegrees(angles.rz - previous.rz));
  return jump(first) <= jump(second) ? first : second;
}

/** Turns the model's near side to the right and up the screen, whatever the present angles. */
export function orbit(camera: Camera, rightDegrees: number, upDegrees: number): Angles {
  const turn = new Array<number>(16);
  const angle = toRadians(Math.hypot(rightDegrees, upDegrees));
  if (!mat4.fromRotation(turn as mat4, angle, [upDegrees, -rightDegrees, 0])) {
    return { rx: camera.rx, ry: camera.ry, rz: camera.rz };
  }
  const rotation = multiply(turn, orientationMatrix({ ...camera, flipZ: false }));
  const { rx, ry, rz } = nearestAngles(rotation, camera);
  return { rx: tidy(rx), ry: tidy(ry), rz: tidy(rz) };
}

/** Slides the model across the screen, by distances in halves of the picture's height. */
export function pan(camera: Camera, right: number, up: number): Pick<Camera, 'ox' | 'oy' | 'oz'> {
  const toFile = transpose(orientationMatrix(camera));
  const [x, y, z] = transformPoint(toFile, [right / camera.s, up / camera.s, 0, 0]);
  return { ox: camera.ox - x, oy: camera.oy - y, oz: camera.oz - z };
}

export function spin(
  camera: Camera,
  axes: readonly (keyof Angles)[],
  degrees: number,
): Partial<Angles> {
  return Object.fromEntries(axes.map((axis) => [axis, tidy(camera[axis] + degrees)]));
}

export const STANDARD_ANGLES = {
  front: { rx: 0, ry: 0, rz: 0 },
  side: { rx: 0, ry: 90, rz: 0 },
  top: { rx: -90, ry: 0, rz: 0 },
} as const satisfies Record<string, Angles>;
