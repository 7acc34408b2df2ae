import { createBufferFromTypedArray } from 'twgl.js';
import { localPositions } from '../../core/mesh/local-frame.ts';
import type { Mesh } from '../../core/mesh/mesh.ts';

/** Null if more than a few are missing: the faces then give the light. */
function unitNormals(normals: Float32Array): Float32Array | null {
  const units = new Float32Array(normals.length);
  let missing = 0;
  for (let at = 0; at < normals.length; at += 3) {
    const size = Math.sqrt(normals[at] ** 2 + normals[at + 1] ** 2 + normals[at + 2] ** 2);
    if (size > 0) for (let axis = at; axis < at + 3; axis++) units[axis] = normals[axis] / size;
    else missing += 3;
  }
  return missing > normals.length / 100 ? null : units;
}

function edgesOf(triangles: Uint32Array): Uint32Array {
  const edges = new Uint32Array(triangles.length * 2);
  for (let at = 0; at < triangles.length; at++) {
    edges[at * 2] = triangles[at];
    edges[at * 2 + 1] = triangles[at % 3 === 2 ? at - 2 : at + 1];
  }
  return edges;
}

/** One mesh on the GPU. Index lists are uploaded when first drawn. */
export class MeshBuffers {
  readonly hasNormals: boolean;
  private readonly vertexArray: WebGLVertexArrayObject;
  private readonly attributes: WebGLBuffer[] = [];
  private readonly lists = new Map<Uint32Array, WebGLBuffer>();
  private readonly edges = new Map<Uint32Array, WebGLBuffer>();

  constructor(
    private readonly gl: WebGL2RenderingContext,
    readonly mesh: Mesh,
  ) {
    this.vertexArray = gl.createVertexArray();
    gl.bindVertexArray(this.vertexArray);
    const normals = mesh.normals && unitNormals(mesh.normals);
    this.hasNormals = normals !== null;
    this.addAttribute(0, localPositions(mesh), mesh.w ? 4 : 3);
    if (normals) this.addAttribute(1, normals, 3);
    if (mesh.colors) this.addAttribute(2, mesh.colors, 4);
  }

  bind(indices: Uint32Array | null, asEdges: boolean): void {
    const { gl } = this;
    gl.bindVertexArray(this.vertexArray);
    if (!indices) return;
    const cache = asEdges ? this.edges : this.lists;
    const buffer =
      cache.get(indices) ??
      createBufferFromTypedArray(gl, asEdges ? edgesOf(indices) : indices, gl.ELEMENT_ARRAY_BUFFER);
    cache.set(indices, buffer);
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffer);
  }

  dispose(): void {
    this.gl.deleteVertexArray(this.vertexArray);
    for (const buffer of [...this.attributes, ...this.lists.values(), ...this.edges.values()])
      this.gl.deleteBuffer(buffer);
  }

  private addAttribute(location: number, values: Float32Array | Uint8Array, size: number): void {
    const { gl } = this;
    const isBytes = values instanceof Uint8Array;
    this.attributes.push(createBufferFromTypedArray(gl, values));
    gl.enableVertexAttribArray(location);
    gl.vertexAttribPointer(location, size, isBytes ? gl.UNSIGNED_BYTE : gl.FLOAT, isBytes, 0, 0);
  }
}
