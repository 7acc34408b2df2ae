import { describeSingular } from '../../explain/singular.ts';
import { formatNumber } from '../../format-number.ts';
import { hasPerspective } from '../../transform/camera.ts';
import type { Check } from '../check.ts';
import { fit, reverseDepth, usePerspective } from '../remedies.ts';

export const singular: Check = {
  code: 'singular',
  hides: true,
  message: ({ camera, lens, matrix }) => (camera || lens ? null : describeSingular(matrix)),
  remedies: [fit],
};

export const noProjection: Check = {
  code: 'no-projection',
  hides: false,
  message: ({ camera }) =>
    !camera || hasPerspective(camera)
      ? null
      : `The projection is skipped because d ≤ −n (d = ${formatNumber(camera.d)}, ` +
        `n = ${formatNumber(camera.n)}). There is no perspective, and depth clips at ±1 whatever n and f are.`,
  remedies: [usePerspective],
};

export const reversedDepth: Check = {
  code: 'reversed-depth',
  hides: false,
  message: ({ camera, lens, exchanged }) =>
    !camera && !exchanged && lens?.reversed && lens.planes
      ? 'The matrix reverses depth. Under the usual depth test, LESS, far surfaces hide near ones.'
      : null,
  remedies: [reverseDepth],
};
