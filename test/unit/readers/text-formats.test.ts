import * as THREE from 'three';
import { OBJExporter } from 'three/addons/exporters/OBJExporter.js';
import { PLYExporter } from 'three/addons/exporters/PLYExporter.js';
import { STLExporter } from 'three/addons/exporters/STLExporter.js';
import { describe, expect, test } from 'vitest';
import { areaVector, ELL, read, refusal, totalArea } from './reading.ts';

const FAR_ELL = ELL.map(([x, y, z]) => [x + 4000000.125, y, z]);
const lines = (prefix: string, rows: number[][], separator = ' ') =>
  rows.map((row) => `${prefix}${row.join(separator)}\n`).join('');
const ply = (vertices: number, rest: string) =>
  `ply\nformat ascii 1.0\ncomment # a note\nelement vertex ${vertices}\nproperty float x\nproperty float y\nproperty float z\n${rest}`;
const FACES = 'element face 1\nproperty list uchar int vertex_indices\nend_header\n';
const facet = (corners: number[][]) =>
  `facet normal 0 0 0\nouter loop\n${lines('vertex ', corners)}endloop\nendfacet\n`;

describe('what three.js exports', () => {
  const knot = new THREE.Mesh(new THREE.TorusKnotGeometry(1, 0.3, 12, 5));
  const bytes = (data: any) => new Uint8Array(data.buffer ?? data);
  const plyOf = (options: object) =>
    new PLYExporter().parse(knot, undefined as any, options) as any;
  test.each<[string, () => unknown]>([
    ['obj', () => new OBJExporter().parse(knot)],
    ['ply', () => plyOf({})],
    ['ply', () => bytes(plyOf({ binary: true }))],
    ['ply', () => bytes(plyOf({ binary: true, littleEndian: true }))],
    ['stl', () => new STLExporter().parse(knot)],
    ['stl', () => bytes(new STLExporter().parse(knot, { binary: true }))],
  ])('%s %#', async (name, write) => {
    const { mesh, format, rightHanded } = await read(write());
    const corners = [...mesh.triangles].flatMap((at) => [
      ...mesh.positions.subarray(at * 3, at * 3 + 3),
    ]);
    expect(corners.map((value) => value + 0)).toEqual(
      [...knot.geometry.toNonIndexed().getAttribute('position').array].map((value) => value + 0),
    );
    expect([format, rightHanded, mesh.normals !== null]).toEqual([name, true, name !== 'stl']);
    expect(mesh.positions.length / 3).toBe(name === 'stl' ? 360 : 78);
  });
});

test.each([
  ['OBJ', `${lines('v ', FAR_ELL)}f 1 2 3 4 5 6`],
  ['PLY', `${ply(6, FACES)}${lines('', FAR_ELL)}6 0 1 2 3 4 5`],
  ['STL', `solid ell\n${facet(FAR_ELL)}endsolid`],
])(
  '%s keeps doubles and concave faces, in any encoding and with any line ends',
  async (_, text) => {
    const utf16 = Buffer.from(`\ufeff${text}`, 'utf16le');
    for (const content of [
      text,
      `\ufeff${text}`,
      text.replaceAll('\n', '\r\n'),
      text.replaceAll('\n', '\r'),
      text.replaceAll(' ', '\u00a0'),
      utf16,
      Buffer.from(utf16).swap16(),
      utf16.subarray(2),
    ]) {
      const { mesh } = await read(content);
      expect([[...mesh.positions], areaVector(mesh), totalArea(mesh)]).toEqual([
        FAR_ELL.flat(),
        [0, 0, 3],
        3,
      ]);
    }
  },
);

describe('OBJ', () => {
  const three = lines('v ', ELL.slice(0, 3));

  test('negative indices count back from where they stand, across objects', async () => {
    const { mesh } = await read(
      `o a\n${three}f -3 -2 -1\no b\ng two names\n${three}f -3/1 -2/1 \\\n -1/1 # last\nl 1 2 -1\np 4`,
    );
    expect([[...mesh.triangles], [...mesh.lines], [...mesh.points]]).toEqual([
      [0, 1, 2, 3, 4, 5],
      [0, 1, 1, 5],
      [3],
    ]);
  });

  test('colours follow a vertex, and a weight is no w', async () => {
    const { mesh } = await read('v 0 0 0 2\nv 1 0 0 1 0.5 0\n');
    expect([mesh.w, [...mesh.colors!], [...mesh.points]]).toEqual([
      null,
      [255, 255, 255, 255, 255, 128, 0, 255],
      [0, 1],
    ]);
  });

  test('normals that differ at a vertex are left out, with a note', async () => {
    const { mesh, notes } = await read(
      `${three}vn 0 0 1\nvn 0 0 -1\nf 1//1 2//1 3//1\nf 3//2 2//2 1//2`,
    );
    expect([mesh.normals, notes]).toEqual([null, [expect.stringMatching(/normals/)]]);
  });

  test('a mode can be overruled, and other options are said to be ignored', async () => {
    const { mesh, notes } = await read(`${three}f 1 2 3`, { mode: 'points', stride: 6 });
    expect([[...mesh.points], [...mesh.triangles], notes]).toEqual([
      [0, 1, 2],
      [],
      [expect.stringMatching(/ignored: stride/)],
    ]);
  });

  test.each([
    ['f 1 2 4', 'An index on line 4 is 4, but there are 3 vertices, counted from 1.'],
    ['f 0 1 2', 'An index on line 4 is 0'],
    ['f -4 1 2', 'An index on line 4 is -4'],
    ['f 1 2.5 3', 'Line 4, column 5: expected an index, but found "2.5"'],
    ['v 1 2', 'Line 4, column 6: expected a number, but the line ends'],
    ['v 1 2x 3', 'Line 4, column 5: expected a number, but found "2x"'],
    ['v-1 2 3', 'Line 4, column 2'],
  ])('refuses %s', async (line, message) => {
    expect(await refusal(read(three + line))).toContain(message);
  });
});

describe('PLY', () => {
  const four = lines('', [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [1, 1, 0],
  ]);

  test('colours, edges and strips', async () => {
    const colored = await read(
      ply(
        1,
        'property uchar red\nproperty uchar green\nproperty uchar blue\nend_header\n1 2 3 1 0 1',
      ),
    );
    expect([...colored.mesh.colors!]).toEqual([1, 0, 1, 255]);
    const rest =
      'element edge 1\nproperty int vertex1\nproperty int vertex2\nelement tristrips 1\nproperty list int int vertex_indices\nend_header\n';
    const { mesh } = await read(`${ply(4, rest)}${four}0 3\n8 0 1 2 3 -1 0 1 2`);
    expect([[...mesh.lines], [...mesh.triangles]]).toEqual([
      [0, 3],
      [0, 1, 2, 2, 1, 3, 0, 1, 2],
    ]);
  });

  test.each([
    [`${ply(4, FACES)}${four}`, 'ends in face 1 of the 1'],
    [`${ply(4, FACES)}${four}3 0 1 9`, 'face[0].vertex_indices[2] is 9, but there are 4 vertices'],
    [`${ply(4, FACES)}0 0\n${four}3 0 1 2`, 'Line 11 does not have the values'],
    [`${ply(3, 'end_header\n')}${four}`, 'more data than the header declares'],
    [ply(4e9, 'end_header\n'), 'limit'],
    [ply(4, 'end_header\n').replace('ascii', 'binary_little_endian'), 'ends in vertex 1 of the 4'],
  ])('refuses %#', async (text, message) => {
    expect(await refusal(read(text))).toContain(message);
  });
});

describe('STL', () => {
  const binary = (header: string, count: number, size: number) => {
    const bytes = Buffer.alloc(size);
    bytes.write(header, 'latin1');
    bytes.writeUInt32LE(count, 80);
    bytes.writeFloatLE(2.5, 96);
    return bytes;
  };

  test('a binary file may start with "solid", and may have colours', async () => {
    const bytes = binary('solid COLOR=\0\0\0\xff', 1, 134);
    bytes.writeUInt16LE(31 | (16 << 5), 132);
    const { mesh } = await read(bytes);
    expect([mesh.positions[0], [...mesh.colors!.subarray(0, 4)]]).toEqual([
      2.5,
      [255, Math.round((16 / 31) * 255), 0, 255],
    ]);
  });

  test('a file that is cut short is refused or noted', async () => {
    expect(await refusal(read(binary('solid', 3, 150), {}, 'stl'))).toContain(
      'declares 3 triangles',
    );
    const whole = `solid a\n${facet(ELL.slice(0, 3))}`;
    expect(await refusal(read(`${whole}facet normal 0 0 1\nouter loop\nvertex 0 0 0\n`))).toContain(
      'ends inside a facet',
    );
    expect((await read(whole)).notes.join()).toContain('cut short');
  });
});

describe('XYZ and CSV', () => {
  const POINTS = [
    [4000000.125, 2, -3],
    [1.5, 0, 6],
    [7, 8.25, 9],
  ];
  const table = (separator: string) => lines('', POINTS, separator);
  test.each([
    table(' '),
    table(','),
    `name,x,y,z\n,[m],[m],[m]\n${lines('a,', POINTS, ',')}Total,4000008.625,10.25,12`,
    `# scan\n3\n${table('\t')}`,
    `3\nwater\n${lines('O  ', POINTS, '   ')}`,
    `"X","Y","Z"\r\n${table(', ')}\r\n,,\r\n`,
    `Survey, site 4\n\nname,z (m),x (m),y (m)\n${POINTS.map(([x, y, z]) => `"a, ""b""\nc",${z},${x},${y}\n`).join('')}`,
    `sep=;\nx;y;z\n${table(';').replaceAll('.', ',')}`,
    `x,y,z\n"4,000,000.125",2,−3\n1.5,0,6\n7,8.25,9`,
    POINTS.map((point, at) => `${at + 1},${point}\n`).join(''),
    POINTS.map((point) => `${point.join(' ')} 0.7\n`).join(''),
  ])('%#', async (text) => {
    const { mesh } = await read(text, {}, 'csv');
    expect([[...mesh.positions], [...mesh.points], mesh.w]).toEqual([
      POINTS.flat(),
      [0, 1, 2],
      null,
    ]);
    expect((await read(text)).mesh).toEqual(mesh);
  });

  test('long files, with colours, a gap and a bad cell far down', async () => {
    const rows = Array.from({ length: 2000 }, (_, at) => [
      Math.sin(at),
      at / 8,
      -at - 1,
      at % 256,
      0,
      255,
    ]);
    const text = lines('', rows, ',');
    const { mesh, notes } = await read(`${text}1,,3,0,0,0\n`);
    expect([...mesh.positions]).toEqual([...rows.flatMap((row) => row.slice(0, 3)), NaN, NaN, NaN]);
    expect([...mesh.colors!.subarray(4000, 4004)]).toEqual([1000 % 256, 0, 255, 255]);
    expect(notes.join()).toMatch(/4, 5, 6 as colours.*vertex 2000/);
    expect(await refusal(read(`${text}1,two,3\n`))).toBe(
      'Line 2001, column 2: "two" is not a number.',
    );
  });

  test('a row with a cell too many is refused under a header, and noted without one', async () => {
    expect(await refusal(read(`x,y,z\n${table(',')}1,5,2,3`))).toContain('Line 5 has 4 cells');
    expect((await read(`${table(',')}1,5,2,3`)).notes.join()).toContain('Line 4 has 4 cells');
  });

  test('columns can be chosen, and a mode given', async () => {
    const { mesh } = await read(table(' '), { offset: 1, mode: 'line-strip' });
    expect([[...mesh.positions], [...mesh.lines]]).toEqual([
      POINTS.flatMap(([, y, z]) => [y, z, 0]),
      [0, 1, 1, 2],
    ]);
  });
});
