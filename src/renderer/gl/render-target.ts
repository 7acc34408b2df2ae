import type { Size } from '../../core/view/letterbox.ts';

export const CONTEXT_OPTIONS: WebGLContextAttributes = {
  antialias: false,
  depth: false,
  stencil: false,
};
export const NO_WEBGL = 'WebGL2 is not available on this machine, so nothing can be drawn.';

/** An offscreen surface with depth. A frame is built up here and shown only when it is whole. */
export class RenderTarget {
  private readonly framebuffer: WebGLFramebuffer;
  private readonly color: WebGLRenderbuffer;
  private readonly depth: WebGLRenderbuffer;
  private readonly samples: number;
  private size: Size = { width: 0, height: 0 };

  constructor(
    private readonly gl: WebGL2RenderingContext,
    antialias: boolean,
  ) {
    this.framebuffer = gl.createFramebuffer();
    this.color = gl.createRenderbuffer();
    this.depth = gl.createRenderbuffer();
    this.samples = antialias ? Math.min(4, gl.getParameter(gl.MAX_SAMPLES) as number) : 0;
  }

  /** Makes this the surface drawn to, and clears it. */
  begin(size: Size, [red, green, blue, alpha]: readonly number[]): void {
    const { gl } = this;
    gl.bindFramebuffer(gl.FRAMEBUFFER, this.framebuffer);
    if (size.width !== this.size.width || size.height !== this.size.height) {
      this.size = size;
      this.attach(this.color, gl.RGBA8, gl.COLOR_ATTACHMENT0);
      this.attach(this.depth, gl.DEPTH_COMPONENT24, gl.DEPTH_ATTACHMENT);
    }
    gl.clearColor(red, green, blue, alpha);
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  }

  /** Resolves the samples into the canvas, which takes this size. */
  present(): void {
    const { gl } = this;
    const { width, height } = this.size;
    // Setting a canvas's size blanks it, so that waits until the picture is ready.
    if (gl.canvas.width !== width) gl.canvas.width = width;
    if (gl.canvas.height !== height) gl.canvas.height = height;
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, this.framebuffer);
    gl.bindFramebuffer(gl.DRAW_FRAMEBUFFER, null);
    gl.blitFramebuffer(0, 0, width, height, 0, 0, width, height, gl.COLOR_BUFFER_BIT, gl.NEAREST);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  }

  private attach(buffer: WebGLRenderbuffer, format: GLenum, place: GLenum): void {
    const { gl, size } = this;
    gl.bindRenderbuffer(gl.RENDERBUFFER, buffer);
    gl.renderbufferStorageMultisample(
      gl.RENDERBUFFER,
      this.samples,
      format,
      size.width,
      size.height,
    );
    gl.framebufferRenderbuffer(gl.FRAMEBUFFER, place, gl.RENDERBUFFER, buffer);
  }
}
