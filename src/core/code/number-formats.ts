import type { CodeFormat } from './code-format.ts';
import { columnTexts, floatLiteral, indented, listOf, plainLiteral, rowTexts } from './literals.ts';

const BY_COLUMNS = 'Column-major: each line is one column.';
const BY_ROWS = 'Row-major: each line is one row, as on paper.';

export const json: CodeFormat = {
  id: 'json',
  label: 'JSON',
  extension: 'json',
  layout: 'Column-major: the translation is at indices 12 to 14.',
  defaultDepth: '-1..1',
  float32: false,
  comment: null,
  write: ({ matrix }) => [`[${listOf(matrix)}]`],
};

export const javascript: CodeFormat = {
  id: 'js',
  label: 'JavaScript Float32Array',
  extension: 'js',
  layout: BY_COLUMNS,
  defaultDepth: '-1..1',
  float32: true,
  comment: '//',
  write: ({ matrix }) => [
    'const sceneMatrix = new Float32Array([',
    ...indented(columnTexts(matrix, plainLiteral)),
    ']);',
    "gl.uniformMatrix4fv(gl.getUniformLocation(program, 'sceneMatrix'), false, sceneMatrix);",
  ],
};

export const glsl: CodeFormat = {
  id: 'glsl',
  label: 'GLSL',
  extension: 'glsl',
  layout: BY_COLUMNS,
  defaultDepth: '-1..1',
  float32: true,
  comment: '//',
  write: ({ matrix }) => [
    'const mat4 sceneMatrix = mat4(',
    ...indented(columnTexts(matrix, floatLiteral)),
    ');',
  ],
};

export const wgsl: CodeFormat = {
  id: 'wgsl',
  label: 'WGSL',
  extension: 'wgsl',
  layout: BY_COLUMNS,
  defaultDepth: '0..1',
  float32: true,
  comment: '//',
  write: ({ matrix }) => [
    'const sceneMatrix = mat4x4<f32>(',
    ...indented(columnTexts(matrix, floatLiteral)),
    ');',
  ],
};

/** Numbers, not calls: glm::perspective changes its meaning with the GLM_FORCE_ macros. */
export const glm: CodeFormat = {
  id: 'glm',
  label: 'GLM (C++)',
  extension: 'hpp',
  layout: BY_COLUMNS,
  defaultDepth: '-1..1',
  float32: true,
  comment: '//',
  write: ({ matrix }) => [
    '#include <glm/glm.hpp>',
    '',
    'const glm::mat4 sceneMatrix = glm::mat4(',
    ...indented(columnTexts(matrix, (value) => `${floatLiteral(value)}f`)),
    ');',
  ],
};

export const numpy: CodeFormat = {
  id: 'numpy',
  label: 'NumPy',
  extension: 'py',
  layout: BY_ROWS,
  defaultDepth: '-1..1',
  float32: false,
  comment: '#',
  write: ({ matrix }) => [
    '# clip = scene_matrix @ [x, y, z, 1]',
    'import numpy as np',
    '',
    'scene_matrix = np.array([',
    ...rowTexts(matrix, floatLiteral).map((row) => `    [${row}],`),
    '])',
  ],
};

const latexLiteral = (value: number): string =>
  plainLiteral(value).replace(/e\+?(-?\d+)$/, ' \\times 10^{$1}');

export const latex: CodeFormat = {
  id: 'latex',
  label: 'LaTeX',
  extension: 'tex',
  layout: BY_ROWS,
  defaultDepth: '-1..1',
  float32: false,
  comment: '%',
  write: ({ matrix }) => [
    '\\begin{bmatrix}',
    ...indented(rowTexts(matrix, latexLiteral, ' & '), ' \\\\'),
    '\\end{bmatrix}',
  ],
};

export const csv: CodeFormat = {
  id: 'csv',
  label: 'CSV',
  extension: 'csv',
  layout: BY_ROWS,
  defaultDepth: '-1..1',
  float32: false,
  comment: null,
  write: ({ matrix }) => rowTexts(matrix, plainLiteral, ','),
};
