/** A number for people to read: at most `digits` significant digits, and never "-0". */
export function formatNumber(value: number, digits = 4): string {
  if (Number.isNaN(value)) return 'NaN';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '-∞';
  const size = Math.abs(value);
  if (size === 0) return '0';
  if (size >= 1e9 || size < 1e-4) return Number(value.toPrecision(digits)).toExponential();
  // Whole digits are never rounded away: 78612.2 must not read as 78610.
  return String(size >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits)));
}

/** Zeroes what is only rounding noise beside the largest of `values`, such as 6.1e-17 beside 1. */
export function withoutNoise(values: readonly number[]): number[] {
  const largest = Math.max(0, ...values.filter(Number.isFinite).map(Math.abs));
  return values.map((value) => (Math.abs(value) < Math.min(largest * 1e-14, 1e-6) ? 0 : value));
}

/** As many digits as `width` characters have room for. */
export function formatToFit(value: number, width: number): string {
  for (let digits = width; digits > 1; digits--) {
    const short = Number(value.toPrecision(digits));
    const text = [String(short), short.toExponential()].find(({ length }) => length <= width);
    if (text) return text;
  }
  return value.toPrecision(1);
}

/** "1,506". */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 vertex", "1,506 vertices". */
export function formatCount(count: number, one: string, many = `${one}s`): string {
  return `${grouped(count)} ${count === 1 ? one : many}`;
}

/** A decimal number as people type one. `Number` alone would also take "" and "0x10". */
export const PLAIN_NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
