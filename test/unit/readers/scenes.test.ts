import { describe, expect, test } from 'vitest';
import { areaVector, read, refusal, rounded, totalArea } from './reading.ts';

const TRIANGLE = [0, 0, 0, 1, 0, 0, 0, 1, 0];
const positionsOf = async (content: unknown) => rounded((await read(content)).mesh.positions);
const shifted = (x: number, y: number, z: number) =>
  TRIANGLE.map((value, at) => value + [x, y, z][at % 3]);

describe('assimp2json', () => {
  const rowMajor = (scale: number, x: number) => [
    scale,
    0,
    0,
    x,
    0,
    scale,
    0,
    0,
    0,
    0,
    scale,
    0,
    0,
    0,
    0,
    1,
  ];
  const meshes = [
    {
      vertices: TRIANGLE,
      colors: [[1, 0, 0, 1, 0, 1, 0, 1, 0, 0, 1, 1]],
      faces: [[0, 1, 2], [0, 1], [2]],
    },
  ];

  test('row-major matrices multiply down the tree, once for each use of a mesh', async () => {
    const children = [{ transformation: rowMajor(1, 5), meshes: [0] }];
    const { mesh } = await read({
      rootnode: { transformation: rowMajor(2, 1), meshes: [0], children },
      meshes,
    });
    expect([...mesh.positions]).toEqual([1, 0, 0, 3, 0, 0, 1, 2, 0, 11, 0, 0, 13, 0, 0, 11, 2, 0]);
    expect([[...mesh.triangles], [...mesh.lines], [...mesh.points]]).toEqual([
      [0, 1, 2, 3, 4, 5],
      [0, 1, 3, 4],
      [2, 5],
    ]);
    expect([...mesh.colors!.subarray(12, 16)]).toEqual([255, 0, 0, 255]);
  });

  test('a missing mesh is placed', async () => {
    expect(await refusal(read({ rootnode: { meshes: [3] }, meshes }))).toContain(
      'rootnode.meshes[0] is 3',
    );
  });
});

describe('Babylon', () => {
  const data = { positions: TRIANGLE, indices: [0, 1, 2] };
  const scene = (meshes: object[], rest = {}) => ({ producer: { name: 'test' }, meshes, ...rest });
  const QUARTER = Math.PI / 2;

  test('is left-handed, with its front on the other side', async () => {
    const { mesh, rightHanded, format } = await read(scene([data]));
    expect([format, rightHanded, areaVector(mesh)]).toEqual(['babylon', false, [0, 0, -0.5]]);
    expect(areaVector((await read(scene([{ ...data, sideOrientation: 0 }]))).mesh)).toEqual([
      0, 0, 0.5,
    ]);
  });

  test('angles act as roll, pitch, then yaw, and a quaternion overrides them', async () => {
    // About x, y goes to z; about y, z goes to x and x to −z.
    const rotation = [QUARTER, QUARTER, 0];
    expect(await positionsOf(scene([{ ...data, rotation }]))).toEqual([0, 0, 0, 0, 0, -1, 1, 0, 0]);
    expect(
      await positionsOf(scene([{ ...data, rotation, rotationQuaternion: [0, 0, 0, 1] }])),
    ).toEqual(TRIANGLE);
  });

  test('shared vertexData, parents of any kind, instances and thin instances', async () => {
    const move = (x: number) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, 0, 0, 1];
    const meshes = [
      {
        id: 'a',
        geometryId: 'g',
        parentId: 'node',
        position: [1, 0, 0],
        instances: [{ position: [0, 0, 7] }],
      },
      {
        geometryId: 'g',
        parentId: 'a',
        thinInstances: { instancesCount: 2, matrixData: [...move(10), ...move(20)] },
      },
    ];
    const rest = {
      geometries: { vertexData: [{ id: 'g', ...data }] },
      transformNodes: [{ id: 'node', position: [0, 5, 0] }],
    };
    expect(await positionsOf(scene(meshes, rest))).toEqual(
      [shifted(1, 5, 0), shifted(0, 0, 7), shifted(11, 5, 0), shifted(21, 5, 0)].flat(),
    );
  });

  test('a pivot is undone after scaling, and a local matrix is not', async () => {
    const matrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1];
    const scaled = { ...data, scaling: [2, 1, 1] };
    expect(await positionsOf(scene([{ ...scaled, pivotMatrix: matrix }]))).toEqual([
      -1, 0, 0, 1, 0, 0, -1, 1, 0,
    ]);
    expect(await positionsOf(scene([{ ...scaled, localMatrix: matrix }]))).toEqual([
      -2, 0, 0, 0, 0, 0, -2, 1, 0,
    ]);
  });

  test('an instance turns about the pivot of its mesh', async () => {
    const pivotMatrix = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1];
    const positions = await positionsOf(
      scene([{ ...data, pivotMatrix, instances: [{ scaling: [2, 1, 1] }] }]),
    );
    expect(positions).toEqual([...TRIANGLE, -1, 0, 0, 1, 0, 0, -1, 1, 0]);
  });

  test.each([0, 1, 2])('old interleaved vertices with uvCount %i', async (uvCount) => {
    const vertices = [0, 3, 6].flatMap((at) => [
      ...TRIANGLE.slice(at, at + 3),
      0,
      0,
      -1,
      ...Array(uvCount * 2).fill(9),
    ]);
    expect(
      await positionsOf({
        meshes: [{ vertices, uvCount, indices: [0, 1, 2], position: [0, 0, 2] }],
      }),
    ).toEqual(shifted(0, 0, 2));
  });

  test('cycles and scenes of parameters only are refused', async () => {
    expect(
      await refusal(
        read(
          scene([
            { ...data, id: 'a', parentId: 'b' },
            { id: 'b', parentId: 'a' },
          ]),
        ),
      ),
    ).toMatch(/cyclic/);
    expect(
      await refusal(
        read(scene([{ geometryId: 'g' }], { geometries: { boxes: [{ id: 'g', size: 1 }] } })),
      ),
    ).toMatch(/boxes.*parameters/);
  });
});

describe('CityJSON', () => {
  const vertices = [
    [0, 0, 0],
    [4, 0, 0],
    [4, 4, 0],
    [0, 4, 0],
    [1, 1, 0],
    [1, 2, 0],
    [2, 2, 0],
    [2, 1, 0],
  ];
  const surface = [
    [0, 1, 2, 3],
    [4, 5, 6, 7],
  ];
  const transform = { scale: [0.5, 0.5, 1], translate: [4e6, 0.001, 0] };
  const city = (geometry: object[], rest = {}) => ({
    type: 'CityJSON',
    CityObjects: { a: { geometry } },
    vertices,
    ...rest,
  });

  test.each([
    ['MultiSurface', [surface]],
    ['Solid', [[surface]]],
    ['CompositeSolid', [[[surface]]]],
  ])('a %s with a hole, under the transform', async (type, boundaries) => {
    const { mesh, rightHanded } = await read(city([{ type, boundaries }], { transform }));
    expect(mesh.bounds).toMatchObject({ min: [4e6, 0.001, 0], max: [4e6 + 2, 2.001, 0] });
    expect([areaVector(mesh), totalArea(mesh), rightHanded]).toEqual([
      [0, 0, 15 / 4],
      15 / 4,
      true,
    ]);
  });

  test('lines and points', async () => {
    const { mesh } = await read(
      city([
        { type: 'MultiLineString', boundaries: [[0, 1, 2]] },
        { type: 'MultiPoint', boundaries: [5] },
      ]),
    );
    expect([[...mesh.lines], [...mesh.points]]).toEqual([[0, 1, 1, 2], [5]]);
  });

  test('the highest level of detail is drawn, unless a key asks for another', async () => {
    const content = city([
      { type: 'MultiSurface', lod: '2.2', boundaries: [[[0, 1, 2]]] },
      { type: 'MultiSurface', lod: 1, boundaries: [[[0, 2, 3]]] },
    ]);
    const { mesh, keys, notes } = await read(content);
    expect([[...mesh.triangles], keys]).toEqual([
      [0, 1, 2],
      ['lod:1', 'lod:2.2', 'lod:all'],
    ]);
    expect(notes.join()).toMatch(/highest level/);
    expect([...(await read(content, { key: 'lod:1' })).mesh.triangles]).toEqual([0, 2, 3]);
    expect((await read(content, { key: 'lod:all' })).mesh.triangles).toHaveLength(6);
  });

  test('a template is transformed, then put at its reference point', async () => {
    const templates = {
      templates: [{ type: 'MultiSurface', boundaries: [[[1, 2, 3]]] }],
      'vertices-templates': [
        [9, 9, 9],
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
    };
    const transformationMatrix = [2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 5, 0, 0, 0, 1];
    const content = city(
      [{ type: 'GeometryInstance', template: 0, boundaries: [1], transformationMatrix }],
      { 'geometry-templates': templates, transform: { ...transform, translate: [0, 0, 0] } },
    );
    expect((await positionsOf(content)).slice(24)).toEqual([2, 0, 5, 4, 0, 5, 2, 2, 5]);
  });

  test('a text sequence shares the transform of its first line', async () => {
    const feature = {
      ...city([{ type: 'MultiSurface', boundaries: [surface] }]),
      type: 'CityJSONFeature',
    };
    const lines = [
      { type: 'CityJSON', transform, CityObjects: {}, vertices: [] },
      feature,
      feature,
    ];
    const { mesh } = await read(lines.map((line) => JSON.stringify(line)).join('\n'));
    expect([mesh.positions.length / 3, totalArea(mesh)]).toEqual([16, 7.5]);
  });

  test('a bad index is placed', async () => {
    expect(await refusal(read(city([{ type: 'MultiSurface', boundaries: [[[0, 1, 8]]] }])))).toBe(
      'CityObjects.a.geometry[0].boundaries[0][0][2] is 8, but there are 8 vertices.',
    );
  });
});
