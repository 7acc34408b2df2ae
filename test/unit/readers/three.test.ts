import * as THREE from 'three';
import { describe, expect, test } from 'vitest';
import { areaVector, read, refusal, rounded } from './reading.ts';

const stored = (geometry: THREE.BufferGeometry) => new THREE.BufferGeometry().copy(geometry);
const triangle = () =>
  new THREE.BufferGeometry().setFromPoints(
    [
      [0, 0, 0],
      [1, 0, 0],
      [0, 1, 0],
    ].map((point) => new THREE.Vector3(...point)),
  );

/** Where three.js itself puts every vertex. */
function worldPositions(root: THREE.Object3D): number[] {
  const all: number[] = [];
  root.updateMatrixWorld(true);
  root.traverse((node: any) => {
    const position = node.geometry?.getAttribute('position');
    for (let copy = 0; position && copy < (node.isInstancedMesh ? node.count : 1); copy++) {
      const matrix = new THREE.Matrix4();
      if (node.isInstancedMesh) node.getMatrixAt(copy, matrix);
      matrix.premultiply(node.matrixWorld);
      for (let at = 0; at < position.count; at++) {
        all.push(...new THREE.Vector3().fromBufferAttribute(position, at).applyMatrix4(matrix));
      }
    }
  });
  return rounded(all);
}

describe('BufferGeometry', () => {
  test('indexed', async () => {
    const box = stored(new THREE.BoxGeometry(1, 2, 3));
    const { mesh, format, rightHanded } = await read(box.toJSON());
    expect([format, rightHanded]).toEqual(['three-buffergeometry', true]);
    expect([...mesh.positions]).toEqual([...box.getAttribute('position').array]);
    expect([...mesh.normals!]).toEqual([...box.getAttribute('normal').array]);
    expect([...mesh.triangles]).toEqual([...box.index!.array]);
  });

  test('interleaved, and normalized', async () => {
    const buffer = new THREE.InterleavedBuffer(
      new Float32Array([9, 1.5, 2, 3, 9, 4, 5, 6, 9, 7, 8, -9]),
      4,
    );
    const geometry = new THREE.BufferGeometry()
      .setAttribute('position', new THREE.InterleavedBufferAttribute(buffer, 3, 1))
      .setAttribute(
        'color',
        new THREE.BufferAttribute(new Uint16Array([65535, 0, 257, 0, 0, 0, 0, 0, 0]), 3, true),
      );
    const { mesh } = await read(geometry.toJSON());
    expect([...mesh.positions]).toEqual([1.5, 2, 3, 4, 5, 6, 7, 8, -9]);
    expect([...mesh.colors!.subarray(0, 4)]).toEqual([255, 0, 1, 255]);
    geometry.setAttribute(
      'position',
      new THREE.BufferAttribute(new Int16Array([32767, -32768, 0, 0, 0, 0, 0, 0, 0]), 3, true),
    );
    expect([...(await read(geometry.toJSON())).mesh.positions.subarray(0, 3)]).toEqual([1, -1, 0]);
  });

  test('an old index among the attributes, with offsets', async () => {
    const attributes = {
      position: { itemSize: 3, array: Array(18).fill(1) },
      index: { itemSize: 1, array: [0, 1, 2, 0, 1, 2] },
    };
    const offsets = [
      { start: 0, count: 3, index: 0 },
      { start: 3, count: 3, index: 3 },
    ];
    expect([...(await read({ data: { attributes, offsets } })).mesh.triangles]).toEqual([
      0, 1, 2, 3, 4, 5,
    ]);
  });

  test('a bad index is placed', async () => {
    expect(await refusal(read(triangle().setIndex([0, 1, 3]).toJSON()))).toBe(
      'data.index.array[2] is 3, but there are 3 vertices.',
    );
  });
});

describe('Object', () => {
  test('nested transforms, shared geometries, instances and built shapes match three.js', async () => {
    const box = stored(new THREE.BoxGeometry());
    const copies = new THREE.InstancedMesh(box, undefined, 3);
    for (const at of [0, 1, 2])
      copies.setMatrixAt(at, new THREE.Matrix4().makeRotationX(at).setPosition(at, 2, 0));
    const outline = new THREE.Shape().lineTo(1, 0).quadraticCurveTo(1, 1, 0, 1);
    const shapes = [
      new THREE.SphereGeometry(2, 5, 4),
      new THREE.ExtrudeGeometry(outline),
      new THREE.IcosahedronGeometry(1, 1),
      new THREE.LatheGeometry(),
      new THREE.TubeGeometry(),
      new THREE.PolyhedronGeometry([1, 1, 1, -1, -1, 1, -1, 1, -1], [2, 1, 0]),
    ];
    const group = new THREE.Group().add(
      new THREE.Mesh(box),
      copies,
      ...shapes.map((shape) => new THREE.Mesh(shape)),
    );
    const scene = new THREE.Scene().add(group, new THREE.PerspectiveCamera(), new THREE.Mesh(box));
    scene.traverse((node) => {
      node.position.set(1, -2, 3);
      node.rotation.set(0.3, 0.5, -0.7);
      node.scale.set(1, 2, 0.5);
    });
    const expected = worldPositions(scene);
    expect(rounded((await read(scene.toJSON())).mesh.positions)).toEqual(expected);
    expect(
      rounded((await read({ metadata: { type: 'App' }, scene: scene.toJSON() })).mesh.positions),
    ).toEqual(expected);
  });

  test('position, rotation and scale in place of a matrix', async () => {
    const json: any = new THREE.Mesh(triangle()).toJSON();
    delete json.object.matrix;
    Object.assign(json.object, {
      position: [1, 2, 3],
      rotation: [0.3, 0.5, 0.7, 'ZXY'],
      scale: [2, 3, 4],
    });
    expect(rounded((await read(json)).mesh.positions)).toEqual(
      worldPositions(new THREE.ObjectLoader().parse(json)),
    );
  });

  test('a mirrored node keeps its front and its normals', async () => {
    const geometry = triangle();
    geometry.computeVertexNormals();
    const node = new THREE.Mesh(geometry);
    node.scale.set(-2, 1, 1);
    node.updateMatrix();
    const { mesh } = await read(node.toJSON());
    expect(areaVector(mesh)).toEqual([0, 0, 1]);
    expect(rounded(mesh.normals!.subarray(0, 3))).toEqual([0, 0, 1]);
  });

  test('lines and points', async () => {
    const geometry = triangle();
    const group = new THREE.Group().add(
      new THREE.Line(geometry),
      new THREE.LineLoop(geometry),
      new THREE.Points(geometry),
    );
    const { mesh } = await read(group.toJSON());
    expect([[...mesh.lines], [...mesh.points], [...mesh.triangles]]).toEqual([
      [0, 1, 1, 2, 3, 4, 4, 5, 5, 3],
      [6, 7, 8],
      [],
    ]);
  });

  test('refusals give the reason', async () => {
    const scene = (geometry: object, object = {}) =>
      read({
        geometries: [{ uuid: 'g', ...geometry }],
        object: { type: 'Mesh', geometry: 'g', ...object },
      });
    expect(await refusal(scene({ type: 'TextGeometry' }))).toMatch(
      /TextGeometry.*stores no vertices/,
    );
    expect(
      await refusal(scene({ type: 'SphereGeometry', widthSegments: 1e6, heightSegments: 1e6 })),
    ).toMatch(/limit/);
    expect(await refusal(scene({ type: 'BoxGeometry' }, { geometry: 'h' }))).toMatch(
      /object.geometry is "h"/,
    );
    expect(await refusal(scene({ type: 'BoxGeometry' }, { matrix: [1, 2] }))).toMatch(
      /object.matrix must be 16/,
    );
    const many = { count: 600, instanceMatrix: { array: Array(600 * 16).fill(1) } };
    expect(
      await refusal(
        scene({ type: 'PlaneGeometry', widthSegments: 299, heightSegments: 299 }, many),
      ),
    ).toMatch(/50,000,000 vertices after instancing/);
  });
});

describe('the legacy format', () => {
  const vertices = [0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0];
  const metadata = { formatVersion: 3.1 };

  test('every one of the 256 masks, with two layers of uvs, and a scale that divides', async () => {
    const faces = Array.from({ length: 256 }, (_, mask) => {
      const corners = mask & 1 ? 4 : 3;
      const sizes = [0, 1, 2, 2 * corners, 1, corners, 1, corners];
      const extra = sizes.reduce((sum, size, bit) => sum + (mask & (1 << bit) ? size : 0), 0);
      return [mask, ...[0, 1, 2, 3].slice(0, corners), ...Array(extra).fill(0)];
    }).flat();
    const { mesh, format } = await read({
      metadata,
      scale: 10,
      vertices,
      faces,
      uvs: [[0, 0], [0, 0], []],
      normals: [0, 0, 1],
      colors: [0xff8000],
    });
    expect(format).toBe('three-legacy');
    expect(mesh.bounds!.max).toEqual([1, 1, 0]);
    expect([...mesh.triangles]).toEqual(Array(128).fill([0, 1, 2, 0, 1, 2, 0, 2, 3]).flat());
    expect([...mesh.colors!.subarray(0, 4)]).toEqual([255, 128, 0, 255]);
    expect([...mesh.normals!.subarray(0, 3)]).toEqual([0, 0, 1]);
  });

  test('is known without metadata, and plain triangles are not taken for it', async () => {
    const masked = await read({
      vertices,
      materials: [],
      uvs: [[]],
      faces: [2, 0, 1, 2, 0, 3, 0, 1, 2, 3, 0],
    });
    expect([...masked.mesh.triangles]).toEqual([0, 1, 2, 0, 1, 2, 0, 2, 3]);
    const faces = [0, 1, 2, 2, 0, 3, 0, 2, 0, 1, 3, 2];
    expect([...(await read({ vertices, faces })).mesh.triangles]).toEqual(faces);
  });

  test('a face that is cut short is refused', async () => {
    expect(await refusal(read({ metadata, vertices, faces: [0, 0, 1, 2, 1, 0, 1, 2] }))).toMatch(
      /faces\[4\] needs 5 numbers/,
    );
  });
});
