import earcut from 'earcut';
import type { Vec3 } from '../transform/matrix.ts';
import { AXIS_COLORS, toRgb, type Rgb } from '../view/colors.ts';

/** An example as it is written to a vertex file. Colours run from 0 to 1. */
export interface Shape {
  readonly positions: Vec3[];
  readonly normals?: Vec3[];
  readonly colors?: Rgb[];
  /** Without them the shape is a point cloud. */
  readonly triangles?: Vec3[];
}

export type Outline = readonly (readonly [number, number])[];

/** Its axis's colour on the positive side; a pale shade of it on the negative side. */
export function sideColor(axis: number, positive: boolean): Rgb {
  const [red, green, blue] = toRgb(AXIS_COLORS[axis]);
  const pale = (channel: number): number => 0.55 + 0.45 * channel;
  return positive ? [red, green, blue] : [pale(red), pale(green), pale(blue)];
}

/** A prism from a counter-clockwise outline whose edges follow x or y. Each side has one colour. */
export function extrude(outline: Outline, [front, back]: [number, number], colorOf = sideColor): Shape {
  const shape = { positions: [] as Vec3[], colors: [] as Rgb[], triangles: [] as Vec3[] };
  const addSide = (corners: Vec3[], indices: ArrayLike<number>, color: Rgb): void => {
    const first = shape.positions.length;
    shape.positions.push(...corners);
    shape.colors.push(...corners.map(() => color));
    for (let at = 0; at < indices.length; at += 3) {
      shape.triangles.push([first + indices[at], first + indices[at + 1], first + indices[at + 2]]);
    }
  };
  const cap = earcut(outline.flat());
  addSide(outline.map(([x, y]) => [x, y, front]), cap.toReversed(), colorOf(2, false));
  addSide(outline.map(([x, y]) => [x, y, back]), cap, colorOf(2, true));
  outline.forEach(([x, y], at) => {
    const [nextX, nextY] = outline[(at + 1) % outline.length];
    const corners: Vec3[] = [[x, y, front], [nextX, nextY, front], [nextX, nextY, back], [x, y, back]];
    addSide(corners, [0, 1, 2, 0, 2, 3], x === nextX ? colorOf(0, nextY > y) : colorOf(1, nextX < x));
  });
  return shape;
}

export function merge(shapes: readonly Shape[]): Shape {
  let count = 0;
  const triangles = shapes.flatMap((shape) => {
    const first = count;
    count += shape.positions.length;
    return (shape.triangles ?? []).map(([a, b, c]): Vec3 => [a + first, b + first, c + first]);
  });
  return {
    positions: shapes.flatMap(({ positions }) => positions),
    colors: shapes.flatMap(({ colors }) => colors ?? []),
    triangles,
  };
}
