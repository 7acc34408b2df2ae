import { mat4, vec4 } from 'gl-matrix';

/** Sixteen doubles, column-major as WebGL takes them: row r, column c is at `c * 4 + r`. */
export type Matrix = readonly number[];
export type Vec3 = readonly [number, number, number];
export type Vec4 = readonly [number, number, number, number];

// gl-matrix writes into what it is given, so a plain array keeps the work in doubles.
const blank = (): number[] => new Array<number>(16).fill(0);
const asMat4 = (matrix: Matrix): mat4 => matrix as mat4;
const withoutNegativeZero = (values: ArrayLike<number>): number[] =>
  Array.from(values, (value) => value + 0);

export function fromRows(...rows: readonly [Vec4, Vec4, Vec4, Vec4]): Matrix {
  return transpose(rows.flat());
}

export function rowOf(matrix: Matrix, row: number): Vec4 {
  return [matrix[row], matrix[4 + row], matrix[8 + row], matrix[12 + row]];
}

export function transpose(matrix: Matrix): Matrix {
  return withoutNegativeZero(mat4.transpose(blank(), asMat4(matrix)));
}

export function diagonal(x: number, y: number, z: number): Matrix {
  return fromRows([x, 0, 0, 0], [0, y, 0, 0], [0, 0, z, 0], [0, 0, 0, 1]);
}

export function translation(x: number, y: number, z: number): Matrix {
  return fromRows([1, 0, 0, x], [0, 1, 0, y], [0, 0, 1, z], [0, 0, 0, 1]);
}

export const IDENTITY: Matrix = diagonal(1, 1, 1);

/** The product as it is written: the last factor acts first. */
export function multiply(...factors: readonly Matrix[]): Matrix {
  return factors.reduceRight(
    (product, factor) =>
      withoutNegativeZero(mat4.multiply(blank(), asMat4(factor), asMat4(product))),
    IDENTITY,
  );
}

/** Null for a singular matrix. */
export function invert(matrix: Matrix): Matrix | null {
  const inverse = mat4.invert(blank(), asMat4(matrix));
  const values = inverse && withoutNegativeZero(inverse);
  return values?.every(Number.isFinite) ? values : null;
}

export function determinant(matrix: Matrix): number {
  return mat4.determinant(asMat4(matrix));
}

export function transformPoint(matrix: Matrix, point: Vec4): Vec4 {
  const [x, y, z, w] = vec4.transformMat4([0, 0, 0, 0], point, asMat4(matrix));
  return [x + 0, y + 0, z + 0, w + 0];
}

export function divideByW([x, y, z, w]: Vec4): Vec3 {
  return [x / w, y / w, z / w];
}

export function mixMatrices(from: Matrix, to: Matrix, amount: number): Matrix {
  return from.map((value, index) => value * (1 - amount) + to[index] * amount);
}
