// The package's public interface. Whatever is exported here must keep working in every later version.
import { parsePreset } from './core/presets/preset.ts';
import type { Matrix } from './core/transform/matrix.ts';
import { viewMatrix } from './core/view/view.ts';

export { InputError } from './core/input-error.ts';
export { presetSchema, type PresetJson } from './core/presets/schema.ts';
export { DEFAULT_CAMERA, type Camera } from './core/transform/camera.ts';
export { cameraMatrix, getTransformationMatrix } from './core/transform/transform.ts';
export type { Matrix };

/** The matrix that the app shows for a preset's text. Throws an InputError for an invalid preset. */
export function presetMatrix(text: string): Matrix {
  return viewMatrix(parsePreset(text).view);
}
