import { ObjectLoader, Shape, type BufferGeometry } from 'three';

/** The one place that imports three.js for scenes, so that it stays out of the start-up bundle. */
export function buildShape(parameters: object, outlines: readonly unknown[]): BufferGeometry {
  const shapes = Object.fromEntries(
    outlines.map((json) => {
      const shape = new Shape().fromJSON(json as Parameters<Shape['fromJSON']>[0]);
      return [shape.uuid, shape];
    }),
  );
  const parse = ObjectLoader.prototype.parseGeometries as (
    json: object[],
    shapes: Record<string, Shape>,
  ) => Record<string, BufferGeometry>;
  return parse.call(new ObjectLoader(), [{ ...parameters, uuid: 'shape' }], shapes).shape;
}
