export type NumberArray = Int32Array | Float64Array;

const FIRST_BLOCK = 8;
const LARGEST_BLOCK = 1 << 18;
const NO_INTEGERS = new Int32Array(0);
const NO_DOUBLES = new Float64Array(0);

/**
 * A growing list of numbers. It takes four bytes each while all are integers, and grows by adding
 * blocks, so each number is copied once. Scanning loops write straight into the current block.
 */
export class NumberStore {
  integers = NO_INTEGERS;
  doubles = NO_DOUBLES;
  /** The current block is `doubles`, not `integers`. */
  wide = false;
  used = 0;
  /** How many numbers the earlier blocks hold. */
  earlier = 0;
  private readonly blocks: NumberArray[] = [];

  get length(): number {
    return this.earlier + this.used;
  }

  get capacity(): number {
    return this.wide ? this.doubles.length : this.integers.length;
  }

  push(value: number): void {
    if (!this.wide && !Object.is(value | 0, value)) this.widen();
    if (this.used === this.capacity) this.addBlock();
    if (this.wide) this.doubles[this.used++] = value;
    else this.integers[this.used++] = value;
  }

  pushThree(a: number, b: number, c: number): void {
    this.push(a);
    this.push(b);
    this.push(c);
  }

  /** Gives the numbers in a buffer of their exact size, and empties the store. */
  finish(): NumberArray {
    const all = this.wide ? new Float64Array(this.length) : new Int32Array(this.length);
    let at = 0;
    for (const block of this.blocks.splice(0)) {
      all.set(block, at);
      at += block.length;
    }
    all.set((this.wide ? this.doubles : this.integers).subarray(0, this.used), at);
    this.integers = NO_INTEGERS;
    this.doubles = NO_DOUBLES;
    this.earlier = this.used = 0;
    return all;
  }

  private widen(): void {
    this.doubles = new Float64Array(this.integers);
    this.integers = NO_INTEGERS;
    this.wide = true;
  }

  private addBlock(): void {
    if (this.used > 0) this.blocks.push(this.wide ? this.doubles : this.integers);
    this.earlier += this.used;
    this.used = 0;
    const size = Math.min(Math.max(FIRST_BLOCK, this.earlier), LARGEST_BLOCK);
    if (this.wide) this.doubles = new Float64Array(size);
    else this.integers = new Int32Array(size);
  }
}

export function asDoubles(numbers: ArrayLike<number>): Float64Array {
  return numbers instanceof Float64Array ? numbers : new Float64Array(numbers);
}

/** For numbers known to be indices. Integers are reused where they lie. */
export function asIndices(numbers: ArrayLike<number>): Uint32Array {
  if (numbers instanceof Uint32Array) return numbers;
  return numbers instanceof Int32Array
    ? new Uint32Array(numbers.buffer, numbers.byteOffset, numbers.length)
    : new Uint32Array(numbers);
}
