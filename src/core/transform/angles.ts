export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;
export const toDegrees = (radians: number): number => (radians * 180) / Math.PI;

/** Exact at right angles, so that a quarter turn exports 0 and not 6.1e-17. */
export function sinDegrees(degrees: number): number {
  const angle = degrees % 360;
  return angle % 180 === 0 ? 0 : Math.sin(toRadians(angle));
}

export function cosDegrees(degrees: number): number {
  const angle = degrees % 360;
  return Math.abs(angle % 180) === 90 ? 0 : Math.cos(toRadians(angle));
}

/** The same angle within (−180, 180]. */
export function wrapDegrees(degrees: number): number {
  const angle = degrees % 360;
  if (angle > 180) return angle - 360;
  return angle <= -180 ? angle + 360 : angle + 0;
}
