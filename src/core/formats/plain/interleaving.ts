import { rangeOf } from '../../mesh/indices.ts';
import {
  isAlways,
  isUnitLength,
  repeatsPositions,
  shareEqualTo,
  shareInUnitRange,
} from './flat-evidence.ts';

/** What the columns of one vertex hold. */
export interface Columns {
  readonly components: 2 | 3 | 4;
  readonly offset: number;
  readonly normal?: number;
  readonly color?: { readonly offset: number; readonly components: number };
  /** The columns after the position could all be normals, colours or uvs. */
  readonly plausible: boolean;
  /** They also differ from the position, which is evidence that the stride is right. */
  readonly explained: boolean;
}

/** The tests of flat-evidence.ts, on one list at one stride. */
class ColumnTests {
  constructor(
    readonly numbers: ArrayLike<number>,
    readonly stride: number,
  ) {}

  bounded(from: number, to: number): boolean {
    return shareInUnitRange(this.numbers, this.stride, from, to) === 1;
  }

  spreads(from: number, to: number): boolean {
    return shareInUnitRange(this.numbers, this.stride, from, to) < 0.7;
  }

  isUnit(column: number): boolean {
    return isUnitLength(this.numbers, this.stride, column);
  }

  isOne(column: number): boolean {
    return isAlways(this.numbers, this.stride, column, 1);
  }

  varies(column: number): boolean {
    return !isAlways(this.numbers, this.stride, column, this.numbers[column]);
  }
}

/**
 * Tells positions from normals, which have unit length, and from colours and uvs, which lie in 0
 * to 1. `components` is the size of the position, if that is known.
 */
export function columnsAt(
  numbers: ArrayLike<number>,
  stride: number,
  components?: number,
): Columns {
  const unexplained = { offset: 0, plausible: false, explained: false };
  if (stride <= 3) return { components: stride === 3 ? 3 : 2, ...unexplained };
  const tests = new ColumnTests(numbers, stride);
  if (components ? components === 2 : startsWithPair(tests)) return afterPair(tests);
  if (stride > 4) return afterTriple(tests);
  return { components: 4, offset: 0, plausible: tests.isOne(3), explained: tests.isOne(3) };
}

/** Whether the third column is a u or a red, and not a z. */
function startsWithPair(tests: ColumnTests): boolean {
  const { numbers, stride } = tests;
  if (stride > 7 || !tests.bounded(2, stride)) return false;
  // A solid within the unit cube has every column in 0 to 1.
  if (!tests.spreads(0, 2) && numbers.length / stride > (stride === 4 ? 6 : 4)) return false;
  if (stride === 4) {
    return tests.varies(2) && tests.varies(3) && shareEqualTo(numbers, 4, 3, 1) < 0.7;
  }
  // Uvs differ between vertices, and an alpha is nearly always 1.
  if (stride === 5) return tests.varies(2) || !(tests.varies(3) || tests.varies(4));
  if (stride === 6) return tests.varies(2) && tests.isOne(5) && tests.varies(4);
  return tests.varies(2) && tests.varies(5) && tests.varies(6);
}

function afterPair(tests: ColumnTests): Columns {
  const { stride } = tests;
  const plausible = tests.bounded(2, stride);
  const color =
    plausible && stride > 4 ? { offset: 2, components: stride === 6 ? 4 : 3 } : undefined;
  return {
    components: 2,
    offset: 0,
    color,
    plausible,
    explained: plausible && tests.spreads(0, 2),
  };
}

function afterTriple(tests: ColumnTests): Columns {
  const { numbers, stride } = tests;
  if (stride === 5) {
    const plausible = tests.bounded(3, 5);
    return { components: 3, offset: 0, plausible, explained: plausible && tests.spreads(0, 3) };
  }
  const startsWithNormal = stride === 6 && tests.isUnit(0) && tests.spreads(0, 3);
  if (startsWithNormal && !tests.isUnit(3) && tests.spreads(3, 6)) {
    const explained = !repeatsPositions(numbers, 6, 3);
    return { components: 3, offset: 3, normal: 0, plausible: explained, explained };
  }
  if (stride === 6 && hasByteColors(numbers)) {
    const color = { offset: 3, components: 3 };
    return { components: 3, offset: 0, color, plausible: true, explained: true };
  }
  const after = Array.from({ length: Math.min(stride, 32) - 5 }, (_, at) => at + 3);
  // Pure red, green and blue have unit length too, but no normals of a solid are all positive.
  const normal = after.find((at) => tests.isUnit(at) && !tests.bounded(at, at + 3));
  const hasW = normal === undefined && stride >= 8 && tests.isOne(3) && tests.isOne(7);
  const start = normal === 3 ? 6 : hasW ? 4 : 3;
  const end = normal === undefined || normal === 3 ? stride : normal;
  const channels = channelsIn(tests, start, end);
  const color = channels > 0 ? { offset: start, components: channels } : undefined;
  const restBounded =
    tests.bounded(start, end) && (end === stride || tests.bounded(end + 3, stride));
  // Texture coordinates may leave 0 to 1, so in a long list a normal is evidence enough.
  const plausible =
    (restBounded || (normal !== undefined && numbers.length / stride >= 32)) &&
    !repeatsPositions(numbers, stride, normal ?? 3);
  const explained = plausible && (normal !== undefined || tests.spreads(0, 3)) && !tests.isUnit(0);
  return { components: 3, offset: 0, normal, color, plausible, explained };
}

/** Three whole numbers that reach 255, after three that could not be such a colour. */
function hasByteColors(numbers: ArrayLike<number>): boolean {
  const sample = Array.prototype.slice.call(numbers, 0, 6000) as number[];
  const first = rangeOf(sample.filter((_, at) => at % 6 < 3));
  const second = rangeOf(sample.filter((_, at) => at % 6 >= 3));
  return second.whole && second.min >= 0 && second.max === 255 && (!first.whole || first.min < 0);
}

/** The size of the colour that these columns start with, alone or before a uv; or 0. */
function channelsIn(tests: ColumnTests, start: number, end: number): number {
  const width = end - start;
  if (width < 3 || width > 6 || !tests.bounded(start, end)) return 0;
  if (width <= 4) return width;
  if (width === 6) return tests.isOne(start + 3) ? 4 : 0;
  // The same three numbers at every vertex are more likely the normal of a flat shape.
  return [0, 1, 2].some((at) => tests.varies(start + at)) ? 3 : 0;
}
