import { isAlways, isUnitLength, repeatsPositions, shareInUnitRange } from './flat-evidence.ts';

/** What the columns of one vertex hold. */
export interface Columns {
  readonly components: 2 | 3 | 4;
  readonly offset: number;
  readonly normal?: number;
  readonly color?: { readonly offset: number; readonly components: number };
  /** Every column is accounted for, which is evidence that the stride is right. */
  readonly explained: boolean;
}

/** Tells positions from normals, which have unit length, and from colours, which lie in 0 to 1. */
export function columnsAt(numbers: ArrayLike<number>, stride: number): Columns {
  if (stride <= 3) return { components: stride === 3 ? 3 : 2, offset: 0, explained: false };
  if (stride === 4) return { components: 4, offset: 0, explained: isAlways(numbers, 4, 3, 1) };
  const bounded = (from: number, to: number): boolean =>
    shareInUnitRange(numbers, stride, from, to) === 1;
  const isUnit = (column: number): boolean => isUnitLength(numbers, stride, column);
  const spreads = (from: number, to: number): boolean =>
    shareInUnitRange(numbers, stride, from, to) < 0.7;
  if (stride === 5) {
    const flat = bounded(2, 5) && spreads(0, 2) && !isAlways(numbers, 5, 2, numbers[2]);
    if (flat)
      return { components: 2, offset: 0, color: { offset: 2, components: 3 }, explained: true };
    return { components: 3, offset: 0, explained: bounded(3, 5) && spreads(0, 3) };
  }
  if (stride === 6 && isUnit(0) && spreads(0, 3) && !isUnit(3) && spreads(3, 6)) {
    return { components: 3, offset: 3, normal: 0, explained: !repeatsPositions(numbers, 6, 3) };
  }
  const after = Array.from({ length: Math.min(stride, 32) - 5 }, (_, at) => at + 3);
  // Pure red, green and blue have unit length too, but no normals of a solid are all positive.
  const normal = after.find((column) => isUnit(column) && !bounded(column, column + 3));
  const start = normal === 3 ? 6 : 3;
  const end = normal === undefined || normal === 3 ? stride : normal;
  const channels = end - start === 4 || end - start === 3 ? end - start : 0;
  const color =
    channels > 0 && bounded(start, end) ? { offset: start, components: channels } : undefined;
  const restBounded = bounded(start, end) && (end === stride || bounded(end + 3, stride));
  // Texture coordinates may leave 0 to 1, so in a long list a normal is evidence enough.
  const explained =
    (restBounded || (normal !== undefined && numbers.length / stride >= 32)) &&
    (normal !== undefined || spreads(0, 3)) &&
    !isUnit(0) &&
    !repeatsPositions(numbers, stride, normal ?? 3);
  return { components: 3, offset: 0, normal, color, explained };
}
