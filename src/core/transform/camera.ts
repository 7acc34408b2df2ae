/**
 * The observer. The frame is left-handed: x right, y up, z into the screen, the eye at z = −d.
 * Angles are degrees. `n` and `f` are measured from the point looked at, after scaling.
 */
export interface Camera {
  readonly ox: number;
  readonly oy: number;
  readonly oz: number;
  readonly rx: number;
  readonly ry: number;
  readonly rz: number;
  readonly s: number;
  readonly d: number;
  readonly n: number;
  readonly f: number;
  readonly ar: number;
  readonly exz: boolean;
  readonly flipZ: boolean;
}

export type NumericParameter = Exclude<keyof Camera, 'exz' | 'flipZ'>;

export const DEFAULT_CAMERA: Camera = {
  ox: 0,
  oy: 0,
  oz: 0,
  rx: 0,
  ry: 0,
  rz: 0,
  s: 1,
  d: 3,
  n: -1,
  f: 1,
  ar: 1,
  exz: false,
  flipZ: false,
};

export const PARAMETER_NAMES: Readonly<Record<keyof Camera, string>> = {
  ox: 'Target x',
  oy: 'Target y',
  oz: 'Target z',
  rx: 'Pitch',
  ry: 'Yaw',
  rz: 'Roll',
  s: 'Scale',
  d: 'Distance',
  n: 'Near',
  f: 'Far',
  ar: 'Aspect',
  exz: 'Exchange x, z',
  flipZ: 'Flip z',
};

export function hasPerspective({ d, n }: Camera): boolean {
  return d > -n;
}

/** The three numbers of the projection matrix. */
export function projectionTerms({ d, n, f }: Camera): { A: number; B: number; C: number } {
  return { A: d, B: (n + f + 2 * d) / (f - n), C: (-2 * (d + n) * (d + f)) / (f - n) };
}
