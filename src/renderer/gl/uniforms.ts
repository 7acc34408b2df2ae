import { localFrame } from '../../core/mesh/local-frame.ts';
import { determinant, multiply, rowOf, type Matrix } from '../../core/transform/matrix.ts';
import { add, cross, normalise, times, xyz } from '../../core/transform/vector.ts';
import { isLight, toRgb, type Rgb } from '../../core/view/colors.ts';
import type { Frame, Pass } from './frame.ts';

const POINT_SIZE_HEIGHT = 600;

/** The buffers hold recentred positions, so the way back to the file is folded in, in doubles. */
export function uploadMatrix({ mesh }: Frame, matrix: Matrix): Matrix {
  return multiply(matrix, localFrame(mesh.bounds).toFile);
}

/** Without a reflection in the matrix, a face that looks at the eye winds clockwise on screen. */
export function frontIsClockwise(frame: Frame): boolean {
  return determinant(uploadMatrix(frame, frame.matrix)) >= 0;
}

export function frameUniforms(frame: Frame, height: number): Record<string, unknown> {
  const { display, outside } = frame;
  const matrix = uploadMatrix(frame, frame.matrix);
  // The lights ride with the observer. They are turned into the model's axes, so normals need no matrix.
  const [right, up] = [0, 1].map((row) => normalise(xyz(rowOf(matrix, row))));
  const headLight = times(normalise(cross(right, up)), frontIsClockwise(frame) ? -1 : 1);
  return {
    matrix,
    headLight,
    keyLight: normalise(add(add(times(right, -0.45), times(up, 0.7)), times(headLight, 0.55))),
    background: toRgb(display.background),
    backTint: display.tintBackFaces ? 0.7 : 0,
    pointSize: Math.max(1.5, (display.pointSize * height) / POINT_SIZE_HEIGHT),
    ...(outside && {
      cameraMatrix: uploadMatrix(frame, outside.cameraMatrix),
      toUnitSphere: uploadMatrix(frame, outside.toUnitSphere),
    }),
  };
}

/** The colour of what has no colours of its own. */
export function inkFor({ display }: Frame, kind: Pass['kind']): Rgb {
  const light = isLight(display.background);
  if (kind === 'faces') return light ? [0.68, 0.72, 0.8] : [0.84, 0.87, 0.93];
  if (kind === 'edges' && display.style === 'both') return [0.12, 0.13, 0.17];
  return light ? [0.16, 0.18, 0.24] : [0.84, 0.87, 0.93];
}
