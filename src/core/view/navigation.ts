import { mat4 } from 'gl-matrix';
import { toDegrees, toRadians, wrapDegrees } from '../transform/angles.ts';
import type { Camera } from '../transform/camera.ts';
import { multiply, transformPoint, transpose, type Matrix } from '../transform/matrix.ts';
import { orientationMatrix } from '../transform/transform.ts';

export type Angles = Pick<Camera, 'rx' | 'ry' | 'rz'>;

/** A thousandth of a degree is far below a pixel, and keeps presets readable. */
const tidy = (degrees: number): number => wrapDegrees(Math.round(degrees * 1000) / 1000);

/** Of the angles that give Rz · Ry · Rx = `rotation`, those closest to `previous`. */
function anglesOf(rotation: Matrix, previous: Angles): Angles {
  const cosY = Math.hypot(rotation[0], rotation[1]);
  const ry = toDegrees(Math.atan2(-rotation[2], cosY));
  if (cosY < 1e-9) {
    // Gimbal lock: rx and rz turn about one axis, so the roll is kept and rx takes the rest.
    const sum = toDegrees(Math.atan2(-rotation[9], rotation[5]));
    return { rx: sum + Math.sign(ry) * previous.rz, ry, rz: previous.rz };
  }
  const rx = toDegrees(Math.atan2(rotation[6], rotation[10]));
  const rz = toDegrees(Math.atan2(rotation[1], rotation[0]));
  const first = { rx, ry, rz };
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
  const { rx, ry, rz } = anglesOf(rotation, camera);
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
