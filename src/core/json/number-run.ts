import type { ByteCursor } from '../formats/input/byte-cursor.ts';
import { scanDecimal, scanned } from '../formats/input/decimal.ts';
import type { NumberStore } from '../mesh/number-store.ts';
import type { RowsBuilder } from '../mesh/rows.ts';

/**
 * The loop that nearly all bytes of a large file pass through. It takes `number,` again and again,
 * and `number],[` too when given `rows`. A number counts only once what follows it has been seen,
 * so at anything else (a comment, the last item, the end of the window, a full block) it stops
 * before that number and leaves it to the parser.
 */
export function readNumberRun(
  cursor: ByteCursor,
  store: NumberStore,
  rows: RowsBuilder | null,
): void {
  const { bytes, view } = cursor;
  const { integers, doubles, wide, capacity, earlier } = store;
  let taken = cursor.at;
  let used = store.used;
  while (used < capacity) {
    let at = taken;
    let byte = bytes[at];
    while (byte <= 0x20 && isBlank(byte)) byte = bytes[++at];
    if (wide) {
      at = scanDecimal(bytes, view, at);
      if (at < 0) break;
      doubles[used] = scanned[0];
      byte = bytes[at];
    } else {
      const negative = byte === 0x2d;
      if (negative) byte = bytes[++at];
      const first = at;
      let value = 0;
      for (; (byte - 0x30) >>> 0 < 10; byte = bytes[++at]) {
        value = (Math.imul(value, 10) + byte - 0x30) | 0;
      }
      if (at === first || at - first > 9 || (negative && value === 0)) break;
      integers[used] = negative ? -value : value;
    }
    if (byte !== 0x2c) {
      while (isBlank(byte)) byte = bytes[++at];
      if (byte !== 0x2c) {
        if (byte !== 0x5d || rows === null) break;
        do byte = bytes[++at];
        while (isBlank(byte));
        if (byte !== 0x2c) break;
        do byte = bytes[++at];
        while (isBlank(byte));
        if (byte !== 0x5b) break;
        rows.close(earlier + used + 1);
      }
    }
    used++;
    taken = at + 1;
  }
  cursor.at = taken;
  store.used = used;
}

export function isBlank(byte: number): boolean {
  return byte <= 0x20 && (byte === 0x20 || byte === 0x0a || byte === 0x0d || byte === 0x09);
}
