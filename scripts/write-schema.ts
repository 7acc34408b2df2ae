// Run after changing the preset format: npm run schema
import { writeFileSync } from 'node:fs';
import { presetJsonSchema } from '../src/core/presets/json-schema.ts';

writeFileSync(new URL('../schema/preset.schema.json', import.meta.url), presetJsonSchema());
