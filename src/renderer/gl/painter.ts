import { createProgramInfo, setUniforms, type ProgramInfo } from 'twgl.js';
import type { Mesh } from '../../core/mesh/mesh.ts';
import type { Reduction } from '../../core/mesh/sample.ts';
import { axesMesh } from './axes.ts';
import { passesOf, type Frame, type Pass } from './frame.ts';
import { MeshBuffers } from './mesh-buffers.ts';
import { shaderSources, type Features } from './shaders.ts';
import { frameUniforms, frontIsClockwise, inkFor } from './uniforms.ts';

/** Draws frames into whatever framebuffer and viewport are set. */
export class Painter {
  private readonly programs = new Map<string, ProgramInfo>();
  private buffers: { model: MeshBuffers; axes: MeshBuffers } | null = null;

  constructor(private readonly gl: WebGL2RenderingContext) {}

  /** Pauses after each `batchSize()` primitives with the count so far, so that a caller can give up. */
  *paint(
    frame: Frame,
    reduction: Reduction | null,
    height: number,
    batchSize: () => number,
  ): Generator<number> {
    const { gl } = this;
    const { model, axes } = this.upload(frame.mesh);
    const uniforms = frameUniforms(frame, height);
    gl.enable(gl.DEPTH_TEST);
    gl.depthFunc(gl.LEQUAL);
    gl.frontFace(frontIsClockwise(frame) ? gl.CW : gl.CCW);
    gl.polygonOffset(1, 1);

    if (frame.display.axes) {
      const pass: Pass = { kind: 'lines', indices: axes.mesh.lines, primitives: 3 };
      this.prepare(frame, pass, axes, true, uniforms);
      this.draw(pass, 0, pass.primitives);
    }
    let [drawn, room] = [0, batchSize()];
    for (const pass of passesOf(frame, reduction)) {
      const isOverlay = pass.kind === 'edges' && frame.display.style === 'both';
      this.prepare(frame, pass, model, frame.display.vertexColors && !isOverlay, uniforms);
      for (let first = 0; first < pass.primitives;) {
        if (room === 0) {
          yield drawn;
          room = batchSize();
        }
        const count = Math.min(room, pass.primitives - first);
        this.draw(pass, first, count);
        [first, drawn, room] = [first + count, drawn + count, room - count];
      }
    }
  }

  private upload(mesh: Mesh): { model: MeshBuffers; axes: MeshBuffers } {
    if (this.buffers?.model.mesh === mesh) return this.buffers;
    this.buffers?.model.dispose();
    this.buffers?.axes.dispose();
    this.buffers = {
      model: new MeshBuffers(this.gl, mesh),
      axes: new MeshBuffers(this.gl, axesMesh(mesh.bounds)),
    };
    return this.buffers;
  }

  private prepare(
    frame: Frame,
    pass: Pass,
    buffers: MeshBuffers,
    colored: boolean,
    uniforms: object,
  ): void {
    const program = this.program({
      lighting: pass.kind !== 'faces' ? 'none' : buffers.hasNormals ? 'normals' : 'faces',
      colors: colored && buffers.mesh.colors !== null,
      points: pass.kind === 'points',
      outside: frame.outside !== undefined,
    });
    // Faces step back a little so that lines in them show. Left on for lines, it garbles SwiftShader's depth.
    const hasLines =
      frame.display.style === 'both' || frame.display.axes || frame.mesh.lines.length > 0;
    this.gl[pass.kind === 'faces' && hasLines ? 'enable' : 'disable'](this.gl.POLYGON_OFFSET_FILL);
    this.gl.useProgram(program.program);
    setUniforms(program, { ...uniforms, ink: inkFor(frame, pass.kind) });
    buffers.bind(pass.indices, pass.kind === 'edges');
  }

  private draw({ kind, indices }: Pass, first: number, count: number): void {
    const { gl } = this;
    const [mode, size] =
      kind === 'faces' ? [gl.TRIANGLES, 3] : kind === 'points' ? [gl.POINTS, 1] : [gl.LINES, 2];
    if (indices) gl.drawElements(mode, count * size, gl.UNSIGNED_INT, first * size * 4);
    else gl.drawArrays(mode, first, count);
  }

  private program(features: Features): ProgramInfo {
    const key = JSON.stringify(features);
    const program = this.programs.get(key) ?? createProgramInfo(this.gl, shaderSources(features));
    if (!program) throw new Error('The graphics driver could not compile the shaders.');
    this.programs.set(key, program);
    return program;
  }
}
