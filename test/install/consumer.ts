// Compiled and run in a project that has installed the package.
import * as inspector from 'scene-inspector';
import type { Camera, Matrix, PresetJson } from 'scene-inspector';
import jsonSchema from 'scene-inspector/preset.schema.json' with { type: 'json' };
import { is } from 'valibot';

const camera: Camera = { ...inspector.DEFAULT_CAMERA, s: 2 };
const preset: PresetJson = { format: 'scene-inspector-preset', version: 1, parameters: camera };
// @ts-expect-error A scale is a number.
const mistyped: PresetJson = { ...preset, parameters: { ...camera, s: '2' } };

const matrices: Matrix[] = [
  inspector.cameraMatrix(camera),
  inspector.presetMatrix(JSON.stringify(preset)),
  [...inspector.getTransformationMatrix(0, 0, 0, 0, 0, 0, 2, 3, 1, -1, 1)],
];

function refusal(): string | null {
  try {
    inspector.cameraMatrix({ ...camera, s: 0 });
  } catch (error) {
    if (error instanceof inspector.InputError) return error.message;
  }
  return null;
}

console.log(
  JSON.stringify({
    names: Object.keys(inspector),
    matrices,
    schemaAccepts: [preset, mistyped].map((json) => is(inspector.presetSchema, json)),
    refusal: refusal(),
    jsonSchemaRequires: jsonSchema.required,
  }),
);
