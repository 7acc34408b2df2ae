import { DEFAULT_CAMERA, hasPerspective, type Camera } from '../transform/camera.ts';
import { rowOf, type Vec3 } from '../transform/matrix.ts';
import { cameraProblem } from '../transform/transform.ts';
import { anglesOf, type Angles } from './angles-of.ts';
import type { Lens } from './lens.ts';
import { slackBetween, type Rounding } from './rounding.ts';
import { across, commonPoint, cross, lengthOf, scaled, unit } from './vectors.ts';

export interface Recovered {
  readonly camera: Camera;
  /** The camera's matrix is the pasted one times this. A positive factor changes no pixel. */
  readonly factor: number;
}

/** The shortest decimal within `slack` of the value: 30, not 29.999999999999996. */
export function tidy(value: number, slack: number): number {
  if (Math.abs(value) <= slack) return 0;
  for (let digits = 1; digits < 17; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.abs(short - value) <= slack) return short;
  }
  return value;
}

/** The share of a value that is put down to arithmetic, and tidied away. */
export const noiseOf = ({ arithmetic }: Rounding): number => Math.max(arithmetic, 2e-14);

export function tidyPoint(point: Vec3, slack: number): Vec3 {
  const [x, y, z] = point.map((part) => tidy(part, slack + lengthOf(point) * 4 * Number.EPSILON));
  return [x, y, z];
}

function orientationOf({ matrix, eye, rightHanded }: Lens, noise: number): Angles {
  const unflipped = (row: number): Vec3 => {
    const [x, y, z] = rowOf(matrix, row);
    return [x, y, rightHanded ? -z : z];
  };
  const forward = unit(unflipped(eye ? 3 : 2));
  const up = unit(across(unflipped(1), forward));
  const { rx, ry, rz } = anglesOf(cross(up, forward), up, forward, 2 * noise);
  const slack = 60 * noise;
  return { rx: tidy(rx, slack), ry: tidy(ry, slack), rz: tidy(rz, slack) };
}

/** The point looked at is where x = y = 0 and `depthRow` = `at`. */
function observerOf(lens: Lens, noise: number, s: number, depthRow: number, at: number): Camera {
  const [x, y, depth] = [0, 1, depthRow].map((row) => rowOf(lens.matrix, row));
  const target = commonPoint(x, y, [...scaled(depth, 1), depth[3] - at]);
  const [ox, oy, oz] = tidyPoint(target, noise / s);
  return {
    ...DEFAULT_CAMERA,
    ...{ ox, oy, oz },
    ...orientationOf(lens, noise),
    s: tidy(s, s * noise),
    ar: tidy(lens.aspect, lens.aspect * noise),
    exz: lens.exchanged,
    flipZ: lens.rightHanded,
  };
}

function withoutProjection(lens: Lens, rounding: Rounding): Recovered | null {
  const { matrix } = lens;
  const [height, depth] = [1, 2].map((row) => lengthOf(rowOf(matrix, row)));
  if (Math.abs(depth / height - 1) > slackBetween(matrix, 1, 2, rounding)) return null;
  const observer = observerOf(lens, noiseOf(rounding), height / matrix[15], 2, 0);
  // Any d ≤ −n gives this matrix.
  return { camera: { ...observer, n: -observer.d, f: observer.d }, factor: 1 / matrix[15] };
}

function withPerspective(lens: Lens, near: number, far: number, noise: number): Recovered {
  const scale = lengthOf(rowOf(lens.matrix, 3));
  const focal = lengthOf(rowOf(lens.matrix, 1)) / scale;
  const d = tidy(focal, focal * noise);
  // n = s · near − d. If that would lose near among the digits of d, s must be chosen afresh.
  const factor = scale * near > d * 1e-9 ? 1 : d / (scale * near * 2);
  const s = scale * factor;
  const plane = (distance: number): number => tidy(s * distance - d, s * distance * noise * 4);
  const observer = observerOf(lens, noise, s, 3, d / factor);
  return { camera: { ...observer, d, n: plane(near), f: plane(far) }, factor };
}

/** For a lens that is centred and square, with its planes in order. Null if nothing fits it. */
export function recoverParameters(lens: Lens, rounding: Rounding): Recovered | null {
  if (!lens.planes) return null;
  const recovered = lens.eye
    ? withPerspective(lens, lens.planes.near, lens.planes.far, noiseOf(rounding))
    : withoutProjection(lens, rounding);
  if (!recovered || cameraProblem(recovered.camera)) return null;
  return hasPerspective(recovered.camera) === (lens.eye !== null) ? recovered : null;
}
