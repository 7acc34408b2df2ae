import { cosDegrees, sinDegrees, toDegrees, wrapDegrees } from './angles.ts';
import type { Vec3 } from './matrix.ts';

export interface Angles {
  readonly rx: number;
  readonly ry: number;
  readonly rz: number;
}

const atan2Degrees = (y: number, x: number): number => wrapDegrees(toDegrees(Math.atan2(y, x)));

/**
 * The angles of the rotation Rz · Ry · Rx that has these rows. Within `lockSlack` radians of
 * gimbal lock, pitch and roll turn about one axis, and the whole turn is given to pitch.
 */
export function anglesOf(right: Vec3, up: Vec3, forward: Vec3, lockSlack: number): Angles {
  const cosYaw = Math.hypot(forward[1], forward[2]);
  if (cosYaw <= lockSlack) {
    return { rx: atan2Degrees(-up[2], up[1]), ry: forward[0] > 0 ? -90 : 90, rz: 0 };
  }
  const rx = atan2Degrees(forward[1], forward[2]);
  const ry = atan2Degrees(-forward[0], cosYaw);
  // Roll is measured after undoing this very pitch, so that their errors cancel near the lock.
  const [sin, cos] = [sinDegrees(rx), cosDegrees(rx)];
  const rz = atan2Degrees(right[2] * sin - right[1] * cos, up[1] * cos - up[2] * sin);
  // Two sets of angles give each rotation. People choose the one with less pitch and roll.
  if (Math.abs(rx) + Math.abs(rz) <= 180) return { rx, ry, rz };
  return { rx: wrapDegrees(rx + 180), ry: wrapDegrees(180 - ry), rz: wrapDegrees(rz + 180) };
}
