import { decodeText } from './encoding.ts';

/** The powers of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));
/** Below this, another digit keeps the sum under 2^53 and so exact. */
const ROOM_FOR_DIGIT = 9e14;
const ROOM_FOR_FOUR = ROOM_FOR_DIGIT / 1000;

/** Holds the value that `scanDecimal` last read: a returned double would be allocated. */
export const scanned = new Float64Array(1);

/**
 * Reads a decimal number to the double that `Number` would give, and returns where it ends, or −1
 * if there is none. At least four bytes that are not digits must follow the last one in `bytes`.
 */
export function scanDecimal(bytes: Uint8Array, view: DataView, start: number): number {
  let at = start;
  const negative = bytes[at] === 0x2d;
  if (negative || bytes[at] === 0x2b) at++;
  const first = at;
  let head = 0;
  let digit: number;
  for (; (digit = bytes[at] - 0x30) >>> 0 < 10; at++) head = head * 10 + digit;
  const wholeDigits = at - first;
  let tail = 0;
  let tailDigits = 0;
  let exponent = 0;
  if (bytes[at] === 0x2e) {
    const fraction = ++at;
    for (; head < ROOM_FOR_FOUR; at += 4) {
      const four = view.getInt32(at, true) ^ 0x30303030;
      if (((four + 0x76767676) | four) & 0x80808080) break;
      const pairs = (Math.imul(four, 10) + (four >> 8)) & 0x00ff00ff;
      head = head * 10000 + ((pairs & 0xff) * 100 + (pairs >> 16));
    }
    for (; (digit = bytes[at] - 0x30) >>> 0 < 10; at++) {
      if (head < ROOM_FOR_DIGIT) head = head * 10 + digit;
      else {
        tail = tail * 10 + digit;
        tailDigits++;
      }
    }
    exponent = fraction - at;
  }
  if (wholeDigits === 0 && exponent === 0) return -1;
  if ((bytes[at] | 0x20) === 0x65) {
    const sign = bytes[at + 1];
    const digits = sign === 0x2d || sign === 0x2b ? at + 2 : at + 1;
    let end = digits;
    let power = 0;
    for (; (digit = bytes[end] - 0x30) >>> 0 < 10; end++) power = Math.min(power * 10 + digit, 1e8);
    if (end > digits) {
      at = end;
      exponent += sign === 0x2d ? -power : power;
    }
  }
  let value = NaN;
  if (wholeDigits <= 15 && exponent >= -22 && exponent <= 22) {
    if (tailDigits === 0) value = exponent < 0 ? head / POWERS[-exponent] : head * POWERS[exponent];
    else if (tailDigits <= 8 && exponent <= 0)
      value = divideLong(head, tail, tailDigits, -exponent);
  }
  if (value !== value) value = Number(decodeText(bytes.subarray(first, at)));
  scanned[0] = negative ? -value : value;
  return at;
}

/**
 * (head · 10^tailDigits + tail) / 10^power, worked in pairs of doubles. NaN in the rare case that
 * the result lies too near the middle of two doubles to be sure of its rounding.
 */
function divideLong(head: number, tail: number, tailDigits: number, power: number): number {
  const shift = POWERS[tailDigits];
  const divisor = POWERS[power];
  const shifted = head * shift;
  const high = shifted + tail;
  const low = productError(head, shift, shifted) + (tail - (high - shifted));
  const quotient = high / divisor;
  const product = quotient * divisor;
  const correction = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const above = quotient + correction * (1 + 1e-9);
  return above === quotient + correction * (1 - 1e-9) ? above : NaN;
}

/** a · b − product, exactly, by Dekker's splitting. */
function productError(a: number, b: number, product: number): number {
  const aSplit = a * 134217729;
  const bSplit = b * 134217729;
  const aHigh = aSplit - (aSplit - a);
  const bHigh = bSplit - (bSplit - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

const DECIMAL = /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i;
const NOT_FINITE = /^\s*[+-]?(nan(\(\w*\))?|inf(inity)?|1\.#(inf|ind|qnan)\d*)\s*$/i;

/** Null unless all of `text` is a number. The words that programs print for no number give NaN. */
export function numberIn(text: string): number | null {
  if (DECIMAL.test(text)) return Number(text);
  return NOT_FINITE.test(text) ? NaN : null;
}
