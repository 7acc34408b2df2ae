import * as three from 'three';

export interface ThreeRequest {
  readonly width: number;
  readonly height: number;
  /** Ours for each frame, so that both cover the same pixels. */
  readonly matrices: number[][];
}

/** The time of each frame, up to the moment that its pixels can be read. */
async function timeFrames({ width, height, matrices }: ThreeRequest): Promise<number[]> {
  const file = (await (await fetch('../torus.json')).json()) as Record<string, number[]>;
  const [positions, indices] = [new Float32Array(file.positions), new Uint32Array(file.indices)];
  const geometry = new three.BufferGeometry()
    .setAttribute('position', new three.BufferAttribute(positions, 3))
    .setIndex(new three.BufferAttribute(indices, 1));
  const mesh = new three.Mesh(
    geometry,
    new three.MeshLambertMaterial({ flatShading: true, side: three.DoubleSide }),
  );
  const scene = new three.Scene().add(mesh, new three.DirectionalLight(), new three.AmbientLight());
  const renderer = new three.WebGLRenderer({ antialias: true });
  renderer.setSize(width, height);
  document.body.append(renderer.domElement);

  const [gl, camera] = [renderer.getContext(), new three.Camera()];
  const times: number[] = [];
  for (const matrix of matrices) {
    await new Promise(requestAnimationFrame);
    camera.projectionMatrix.fromArray(matrix);
    const started = performance.now();
    renderer.render(scene, camera);
    const pixels = new Uint8Array(width * 4);
    gl.readPixels(0, height >> 1, width, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
    times.push(performance.now() - started);
    if (!pixels.some((value, at) => at % 4 === 0 && value > 0))
      throw new Error('three.js drew nothing.');
  }
  return times;
}

Object.assign(globalThis, { timeFrames });
