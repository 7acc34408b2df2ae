import { serializePreset } from '../presets/preset.ts';
import { EXAMPLES } from './examples.ts';
import { LESSONS } from './lessons.ts';
import type { Shape } from './shape.ts';

function shapeJson(shape: Shape): string {
  const row = (values: readonly number[]): string => `    [${values.map((value) => Number(value.toFixed(4))).join(', ')}]`;
  const lists = Object.entries(shape).map(([key, rows]) => `  "${key}": [\n${rows.map(row).join(',\n')}\n  ]`);
  return `{\n${lists.join(',\n')}\n}\n`;
}

/** The contents of the examples folder, by path within it. */
export function exampleFiles(): Map<string, string> {
  return new Map([
    ...EXAMPLES.map(({ id, shape }) => [`${id}.json`, shapeJson(shape())] as const),
    ...LESSONS.map(({ id, preset }) => [`presets/${id}.json`, serializePreset(preset)] as const),
  ]);
}
