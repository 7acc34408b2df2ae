/** Tests on the columns that a flat list falls into at a given stride. Each looks at a sample. */

const SAMPLE = 2000;

type Numbers = ArrayLike<number>;

/** Where the sampled vertices start, spread over the whole list. */
function starts(numbers: Numbers, stride: number): number[] {
  const count = Math.floor(numbers.length / stride);
  const taken = Math.min(count, SAMPLE);
  return Array.from({ length: taken }, (_, at) => Math.floor((at * count) / taken) * stride);
}

function share(numbers: Numbers, stride: number, test: (start: number) => boolean): number {
  const sample = starts(numbers, stride);
  return sample.filter(test).length / sample.length;
}

export function isUnitLength(numbers: Numbers, stride: number, column: number): boolean {
  const unit = (at: number): boolean =>
    Math.abs(Math.hypot(numbers[at], numbers[at + 1], numbers[at + 2]) - 1) < 0.02;
  return column + 3 <= stride && share(numbers, stride, (start) => unit(start + column)) > 0.95;
}

/** The share of vertices whose columns `from` up to `to` all lie between 0 and 1. */
export function shareInUnitRange(
  numbers: Numbers,
  stride: number,
  from: number,
  to: number,
): number {
  return share(numbers, stride, (start) => {
    for (let at = start + from; at < start + to; at++) {
      if (!(numbers[at] >= 0 && numbers[at] <= 1)) return false;
    }
    return true;
  });
}

export function shareEqualTo(
  numbers: Numbers,
  stride: number,
  column: number,
  value: number,
): number {
  return share(numbers, stride, (start) => numbers[start + column] === value);
}

export function isAlways(numbers: Numbers, stride: number, column: number, value: number): boolean {
  return shareEqualTo(numbers, stride, column, value) === 1;
}

/** The corners of a soup recur in every column, and the ends of an axis mirror each other. */
export function repeatsPositions(numbers: Numbers, stride: number, column: number): boolean {
  const end = Math.min(numbers.length, SAMPLE * stride);
  const triple = (at: number): string => `${numbers[at]} ${numbers[at + 1]} ${numbers[at + 2]}`;
  const positions = new Set<string>();
  let repeats = 0;
  for (let at = 0; at < end; at += stride) positions.add(triple(at));
  for (let at = 0; at < end; at += stride) repeats += Number(positions.has(triple(at + column)));
  // Where the positions leave 0 to 1, a colour may still equal one of them, as (1, 1, 0) does.
  const isColor =
    shareInUnitRange(numbers, stride, column, column + 3) === 1 &&
    shareInUnitRange(numbers, stride, 0, 3) < 0.7;
  const isMirrored =
    share(numbers, stride, (at) =>
      [0, 1, 2].every((axis) => numbers[at + axis] === -numbers[at + column + axis]),
    ) === 1;
  return positions.size === 1 || isMirrored || repeats > end / stride / (isColor ? 2 : 4);
}

/** Whether each vertex starts with its own number, counting up in ones. */
export function isNumbered(numbers: Numbers, stride: number): boolean {
  const counts = (start: number): boolean => numbers[start] === numbers[0] + start / stride;
  return (
    numbers.length >= 3 * stride &&
    Number.isInteger(numbers[0]) &&
    share(numbers, stride, counts) === 1
  );
}

/** The typical jump between numbers `lag` apart: least when they are the same axis of neighbours. */
export function roughness(numbers: Numbers, lag: number): number {
  let sum = 0;
  const end = Math.min(numbers.length, SAMPLE * 12);
  for (let at = lag; at < end; at++)
    sum += Math.sqrt(Math.abs(numbers[at] - numbers[at - lag]) || 0);
  return (sum / (end - lag)) ** 2;
}
