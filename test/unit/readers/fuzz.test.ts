import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/core/input-error.ts';
import { DRAW_MODES, type ReadOptions } from '../../../src/core/mesh/model.ts';
import { read } from './reading.ts';

const SETTINGS = {
  seed: Number(process.env.FUZZ_SEED ?? 3),
  numRuns: Number(process.env.FUZZ_RUNS ?? 2000),
};
const V = [0, 0, 0, 1, 0, 0.5, 1, 1, 0, 0, 1, 0];
const ROWS = [
  [0, 0, 0],
  [1, 0, 0.5],
  [1, 1, 0],
  [0, 1, 0],
];
const M = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const array = (numbers: number[], itemSize = 3) => ({
  itemSize,
  type: 'Float32Array',
  array: numbers,
});
const DOCUMENTS: unknown[] = [
  { vertices: V, indices: [0, 1, 2, 0, 2, 3], normals: V, colors: V, mode: 4 },
  {
    meshes: [
      {
        positions: ROWS,
        cells: [
          [0, 1, 2, 3],
          [0, 1],
        ],
      },
      { points: { a: { x: 1, y: 2 }, b: { x: 3, y: 4 } }, edges: [{ from: 'a', to: 'b' }] },
    ],
  },
  [ROWS, ROWS],
  {
    metadata: { formatVersion: 3 },
    scale: 2,
    vertices: V,
    normals: V,
    uvs: [[0, 0]],
    faces: [33, 0, 1, 2, 3, 0, 1, 2, 3],
  },
  {
    geometries: [
      {
        uuid: 'a',
        data: { attributes: { position: array(V), color: array(V) }, index: array([0, 1, 2], 1) },
      },
      { uuid: 'b', type: 'SphereGeometry', widthSegments: 3, heightSegments: 2 },
    ],
    object: {
      matrix: M,
      geometry: 'a',
      count: 1,
      instanceMatrix: array(M),
      children: [{ type: 'Line', geometry: 'b', rotation: [0, 1, 0] }],
    },
  },
  {
    rootnode: { transformation: M, children: [{ meshes: [0] }] },
    meshes: [{ vertices: V, faces: [[0, 1, 2, 3]] }],
  },
  {
    autoClear: true,
    meshes: [
      {
        id: 'a',
        positions: V,
        indices: [0, 1, 2],
        instances: [{ parentId: 'a', scaling: [1, 2, 3] }],
      },
      { uvCount: 0, vertices: V },
    ],
  },
  {
    type: 'CityJSON',
    transform: { scale: [1, 1, 1] },
    vertices: ROWS,
    CityObjects: {
      a: {
        geometry: [
          {
            type: 'Solid',
            lod: 1,
            boundaries: [
              [
                [
                  [0, 1, 2, 3],
                  [0, 1, 2],
                ],
              ],
            ],
          },
        ],
      },
    },
  },
  {
    asset: { version: '2.0' },
    buffers: [
      {
        byteLength: 48,
        uri: `data:;base64,${Buffer.from(new Float32Array(V).buffer).toString('base64')}`,
      },
    ],
    bufferViews: [{ buffer: 0, byteOffset: 0, byteLength: 48 }],
    accessors: [{ bufferView: 0, componentType: 5126, count: 4, type: 'VEC3' }],
    meshes: [{ primitives: [{ attributes: { POSITION: 0 }, mode: 5 }] }],
    nodes: [
      { children: [1], matrix: M },
      { mesh: 0, scale: [1, 1, 1] },
    ],
  },
];
const TEXTS = [
  ...DOCUMENTS.map((document) => JSON.stringify(document)),
  "// mesh\nexport const v = new Float32Array([.5, 1, 2,]), f = {'a': (1, 2)}; g = `[1]`",
  'v 0 0 0\nv 1 0 0 1 1 1\nv 0 1 0\nvn 0 0 1\nf 1//1 2/1/1 -1 1\nl 1 2\n',
  'ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n0 0\n1 0\n0 1\n3 0 1 2\n',
  'solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid\n',
  'name;x;y;z\n"a";1,5;2;3\nb;4;5;6\n',
];

const options = fc.oneof(
  fc.constant({}),
  fc.record(
    {
      components: fc.constantFrom(2, 3, 4),
      stride: fc.integer({ min: 1, max: 7 }),
      offset: fc.nat(5),
      indexBase: fc.constantFrom(0, 1),
      mode: fc.constantFrom(...DRAW_MODES),
      key: fc.constantFrom('vertices', 'meshes[0]', '$'),
    },
    { requiredKeys: [] },
  ),
) as fc.Arbitrary<ReadOptions>;

/** The answer is a mesh that keeps its contract, or an InputError. */
async function answers(content: unknown, chosen: ReadOptions): Promise<void> {
  const model = await read(content, chosen).catch((error) => {
    if (!(error instanceof InputError)) throw error;
  });
  if (!model) return;
  const { positions, w, colors, normals, triangles, lines, points, bounds } = model.mesh;
  const count = positions.length / 3;
  expect([count % 1, triangles.length % 3, lines.length % 2]).toEqual([0, 0, 0]);
  expect([w?.length ?? count, colors?.length ?? count * 4, normals?.length ?? count * 3]).toEqual([
    count,
    count * 4,
    count * 3,
  ]);
  const indices = [...triangles, ...lines, ...points];
  expect(indices.length > 0 && indices.every((index) => index < count)).toBe(true);
  expect(bounds === null || [...bounds.min, ...bounds.max].every(Number.isFinite)).toBe(true);
}

test('damaged bytes', async () => {
  const piece = fc.oneof(
    fc.constantFrom(...'[]{}(),:"\'`\\/*#-.e09 \n\0', '', 'null', '1e999', '99999999999'),
    fc.string({ unit: 'binary-ascii', maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(1000), fc.constantFrom(0, 1, 1, 2, 7, 9999), piece), {
    minLength: 1,
    maxLength: 3,
  });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...TEXTS), edits, options, (text, changes, chosen) => {
      for (const [place, length, added] of changes) {
        const at = place % (text.length + 1);
        text = text.slice(0, at) + added + text.slice(at + length);
      }
      return answers(text, chosen);
    }),
    SETTINGS,
  );
});

test('values of the wrong kind in the right places', async () => {
  const stray = fc.oneof(
    fc.constantFrom(
      undefined,
      null,
      -1,
      0,
      1,
      0.5,
      3,
      1e12,
      'a',
      '',
      true,
      [],
      {},
      [[]],
      [null],
      V,
      ROWS,
    ),
    fc.jsonValue({ maxDepth: 2 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...DOCUMENTS),
      fc.array(fc.tuple(fc.nat(10_000), stray), { minLength: 1, maxLength: 3 }),
      options,
      (document, changes, chosen) => {
        let text = JSON.stringify(document);
        for (const [place, replacement] of changes) {
          let [count, seen] = [0, 0];
          JSON.parse(text, (_, value) => (count++, value));
          text =
            JSON.stringify(
              JSON.parse(text, (_, value) => (seen++ === place % count ? replacement : value)),
            ) ?? '[]';
        }
        return answers(text, chosen);
      },
    ),
    SETTINGS,
  );
});

test('any tree of familiar keys', async () => {
  const key = fc.constantFrom(
    'vertices',
    'position',
    'faces',
    'indices',
    'edges',
    'normals',
    'color',
    'x',
    'y',
    'z',
    'a',
    'b',
    'id',
    'data',
    '0',
    'mode',
    'stride',
  );
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(0, 1, 2, -1, 0.5, null, 'a', '1 2', V, ROWS, [0, 1, 2], [0, 1]),
      fc.array(tie('tree'), { maxLength: 4 }),
      fc.dictionary(key, tie('tree'), { maxKeys: 4 }),
    ),
  }));
  await fc.assert(
    fc.asyncProperty(tree, options, (value, chosen) => answers(JSON.stringify(value), chosen)),
    SETTINGS,
  );
});

test('random bytes', async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 200, size: 'max' }), options, answers),
    { ...SETTINGS, numRuns: 300 },
  );
});
