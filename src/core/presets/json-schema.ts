import { toJsonSchema } from '@valibot/to-json-schema';
import { PRESET_VERSION } from './format.ts';
import { presetSchema } from './schema.ts';

/** The text of schema/preset.schema.json. */
export function presetJsonSchema(): string {
  const { $schema, ...rules } = toJsonSchema(presetSchema, {
    target: 'draft-07',
    typeMode: 'output',
    // Every number in JSON is finite. The description lists what the checks add.
    ignoreActions: ['finite', 'raw_check'],
  });
  const title = `Scene Inspector preset, version ${PRESET_VERSION}`;
  const description =
    'The app also checks what JSON Schema cannot say: n < f; d > 0 when n > 0; the matrix does ' +
    "not overflow; an embedded mesh's lists agree in length, and its indices are in range.";
  return `${JSON.stringify({ $schema, title, description, ...rules }, null, 2)}\n`;
}
