import type { Place } from '../../core/findings/clip.ts';

export const PLACE_NAMES: Readonly<Record<Place, string>> = {
  inside: 'in view',
  behindEye: 'behind eye',
  near: 'near',
  far: 'far',
  left: 'left',
  right: 'right',
  bottom: 'bottom',
  top: 'top',
};

export function verdictOn(place: Place): string {
  if (place === 'inside') return 'in view';
  return place === 'behindEye' ? 'behind the eye (w ≤ 0)' : `clipped by the ${place} plane`;
}
