import { tightly, toNormals, type Attribute } from './attributes.ts';

const UNSET = -1;

/**
 * Normals or colours that a format gives for each corner of a face, where a mesh has one for each
 * vertex. Keeps the first value of each vertex, and tells whether the other corners agree with it.
 */
export class CornerValues {
  agree = true;
  private chosen: Int32Array | null = null;

  constructor(
    private readonly values: ArrayLike<number>,
    private readonly width: number,
    private readonly vertexCount: number,
  ) {}

  /** False if there is no such value. */
  assign(vertex: number, value: number): boolean {
    const { values, width } = this;
    if (!Number.isInteger(value) || value < 0 || (value + 1) * width > values.length) return false;
    this.chosen ??= new Int32Array(this.vertexCount).fill(UNSET);
    const chosen = this.chosen[vertex];
    if (chosen === UNSET) this.chosen[vertex] = value;
    else if (chosen !== value) {
      for (let part = 0; part < width; part++) {
        if (values[chosen * width + part] !== values[value * width + part]) this.agree = false;
      }
    }
    return true;
  }

  /** Null if any vertex would need more than one, as on the sharp edges of a box. */
  normals(notes: Set<string>): Float32Array | null {
    if (!this.agree) notes.add('Left out normals that differ between the faces at one vertex.');
    const normals = this.agree ? this.perVertex(0) : null;
    return normals && toNormals(normals);
  }

  /** Null if no corner had a value. */
  perVertex(missing: number): Attribute | null {
    const { chosen, values, width } = this;
    if (!chosen) return null;
    const numbers = new Float64Array(chosen.length * width).fill(missing);
    chosen.forEach((value, vertex) => {
      for (let part = 0; part < width && value !== UNSET; part++) {
        numbers[vertex * width + part] = values[value * width + part];
      }
    });
    return tightly(numbers, width);
  }
}
