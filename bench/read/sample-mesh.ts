import { closeSync, openSync, writeSync } from 'node:fs';

/** A torus of `side` by `side` vertices: 1000 gives 1M vertices and 2M triangles. */
export const MILLION_SIDE = 1000;

export type SampleFormat = 'flat' | 'nested' | 'objects' | 'three' | 'obj' | 'ply' | 'stl' | 'xyz';

export interface SampleOptions {
  readonly side?: number;
  /** `full` writes each float32 with up to 17 digits, as JSON.stringify does. */
  readonly digits?: number | 'full';
}

type Triple = readonly [number, number, number];
type Piece = string | Iterable<string>;

export function sampleVertex(index: number, side: number): Triple {
  const around = (2 * Math.PI * Math.floor(index / side)) / side;
  const tube = (2 * Math.PI * (index % side)) / side;
  const radius = 1 + 0.35 * Math.cos(tube);
  return [radius * Math.cos(around), radius * Math.sin(around), 0.35 * Math.sin(tube)];
}

export function sampleTriangle(index: number, side: number): Triple {
  const cell = Math.floor(index / 2);
  const corner = (row: number, column: number): number =>
    ((Math.floor(cell / side) + row) % side) * side + ((cell + column) % side);
  return index % 2 === 0
    ? [corner(0, 0), corner(1, 0), corner(1, 1)]
    : [corner(0, 0), corner(1, 1), corner(0, 1)];
}

/** Streams the file, so that it can be larger than any string. */
export function writeSampleMesh(
  path: string,
  format: SampleFormat,
  options: SampleOptions = {},
): void {
  const file = openSync(path, 'w');
  let pending = '';
  for (const piece of piecesOf(format, options)) {
    for (const text of typeof piece === 'string' ? [piece] : piece) {
      pending += text;
      if (pending.length < 1 << 16) continue;
      writeSync(file, pending);
      pending = '';
    }
  }
  writeSync(file, pending);
  closeSync(file);
}

function piecesOf(
  format: SampleFormat,
  { side = MILLION_SIDE, digits = 8 }: SampleOptions,
): Piece[] {
  const count = side * side;
  const round = (value: number): number =>
    digits === 'full' ? Math.fround(value) : Number(value.toFixed(digits));
  const vertex = (index: number): number[] => sampleVertex(index, side).map(round);
  const vertices = (write: (xyz: number[]) => string, separator = ''): Piece =>
    repeat(count, separator, (index) => write(vertex(index)));
  const triangles = (write: (corners: Triple) => string, separator = ''): Piece =>
    repeat(count * 2, separator, (index) => write(sampleTriangle(index, side)));
  const json = (write: (items: readonly number[]) => string, faces = write): Piece[] => [
    '{"positions":[',
    vertices(write, ','),
    '],"indices":[',
    triangles(faces, ','),
    ']}',
  ];
  const line = (prefix: string) => (items: readonly number[]) => `${prefix}${items.join(' ')}\n`;
  switch (format) {
    case 'flat':
      return json(String);
    case 'nested':
      return json((items) => `[${items}]`);
    case 'objects':
      return json(([x, y, z]) => `{"x":${x},"y":${y},"z":${z}}`, String);
    case 'three':
      return [
        '{"metadata":{"version":4.6,"type":"BufferGeometry"},"type":"BufferGeometry","data":',
        '{"attributes":{"position":{"itemSize":3,"type":"Float32Array","array":[',
        vertices(String, ','),
        ']}},"index":{"type":"Uint32Array","array":[',
        triangles(String, ','),
        ']}}}',
      ];
    case 'obj':
      return [
        vertices(line('v ')),
        triangles((corners) => line('f ')(corners.map((at) => at + 1))),
      ];
    case 'ply':
      return [
        `ply\nformat ascii 1.0\nelement vertex ${count}\n`,
        'property float x\nproperty float y\nproperty float z\n',
        `element face ${count * 2}\nproperty list uchar int vertex_indices\nend_header\n`,
        vertices(line('')),
        triangles(line('3 ')),
      ];
    case 'stl':
      return [
        'solid torus\n',
        triangles((corners) => {
          const loop = corners.map(vertex).map(line('vertex ')).join('');
          return `facet normal 0 0 0\nouter loop\n${loop}endloop\nendfacet\n`;
        }),
        'endsolid torus\n',
      ];
    case 'xyz':
      return [vertices(line(''))];
  }
}

function* repeat(
  count: number,
  separator: string,
  write: (index: number) => string,
): Generator<string> {
  for (let index = 0; index < count; index++) yield (index > 0 ? separator : '') + write(index);
}
