export const STYLES = ['shaded', 'wireframe', 'both', 'points'] as const;

/** How the model is painted. None of this changes the matrix. */
export interface Display {
  readonly style: (typeof STYLES)[number];
  readonly vertexColors: boolean;
  readonly tintBackFaces: boolean;
  readonly axes: boolean;
  /** Pixels in a picture 600 pixels high; it grows with larger pictures. From 1 to 32. */
  readonly pointSize: number;
  /** `#rrggbb`. */
  readonly background: string;
  /** The place on the stage strip that the outside view shows: one of STEP_IDS. */
  readonly stage: string;
}

export const isFilled = (style: Display['style']): boolean =>
  style === 'shaded' || style === 'both';

export const DEFAULT_DISPLAY: Display = {
  style: 'shaded',
  vertexColors: true,
  tintBackFaces: true,
  axes: false,
  pointSize: 3,
  background: '#1c1d22',
  stage: 'model',
};
