import { formatCount } from '../format-number.ts';
import { InputError } from '../input-error.ts';

export const LONGEST_MATRIX_TEXT = 100_000;

const DECIMAL = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
/** JSON.stringify writes NaN as null. */
const VALUE = String.raw`(?:[-+] ?)?(?:${DECIMAL}|nan|null|inf(?:inity)?)`;
/** A value with its optional type suffix. The digits of a name such as `mat4` are not one. */
const VALUES = new RegExp(
  String.raw`(?<![\w.$])(${VALUE})(?:lf|[fhd]|_?f32|_?f64)?(?![\w.])`,
  'gi',
);
/** `3: 0.5` or `"3": 0.5`, as consoles and JSON.stringify write the items of a typed array. */
const INDEXED = new RegExp(
  String.raw`(?<![\w.:])(\d{1,3})["']?\s{0,3}:\s{0,9}(${VALUE})(?![\w.:])`,
  'gi',
);
const COMMENTS = /\/\*[^]*?(?:\*\/|$)|(?:\/\/|#|%).*/g;

/** Digits that are not values. */
const DECORATIONS: readonly RegExp[] = [
  // Where a console message came from, and when.
  /(?:\.[a-z]{2,4}|\bVM\d+|eval code)(?:\?[\w=&]{0,40})?:\d+(?::\d+)?/gi,
  /\b\d\d:\d\d:\d\d(?:\.\d+)?/g,
  // Lengths and shapes.
  /\((?:16|4)\)(?=\s*[[{])|(?<=Array)\(\d+\)|(?<=[\w\]] ?)\[(?:16|4|4, ?4)\]/g,
  /(?<=f32|f64|float|double)[;,] ?(?:16|4)(?:\]; ?4)?(?=[\]>])|<4, ?4\b/g,
  // Labels of rows, columns and cells.
  /\b(?:row|col|column) ?\d ?[:=]|\bm\d\d ?[:=]|\b[xyzw](?:_axis)?:/gi,
  /\b[0-3]: ?(?=(?:Array|Float\d\dArray)? *\[)/g,
];

/** All that may stand between two values of one matrix. */
const VECTOR_NAMES =
  /\b(?:glm::|THREE\.|np\.)?(?:new|(?:simd_)?[a-z]?(?:vec|vector|float|double)\d*[fd]?|(?:float\d\d)?array|f32)(?![a-z\d])/gi;
const SEPARATORS = /^[\s,;&|\\()[\]{}<>"'\u2500-\u257f\u23a1-\u23a6]*$/;

function normalise(text: string): string {
  return text
    .replace(/[\u2212\u2010-\u2014\ufe63\uff0d]/g, '-')
    .replace(/[\u200b-\u200f\u2060\ufeff]/g, '')
    .replace(/\u221e|\\infty/g, 'Infinity')
    .replace(/ ?(?:\\times|\\cdot|×) ?10\^\{?([-+]?\d+)\}?/g, 'e$1');
}

/** A spreadsheet in a language that writes 0,5: four lines of four cells. */
function withDecimalCommas(text: string): string[] | null {
  const rows = text
    .trim()
    .split(/[\r\n]+/)
    .map((line) => line.trim().split(/[\s;]+/));
  const isRow = (cells: string[]): boolean =>
    cells.length === 4 && cells.every((cell) => /^-?\d+(?:,\d+)?(?:e[-+]?\d+)?$/i.test(cell));
  return rows.length === 4 && rows.every(isRow)
    ? rows.flat().map((cell) => cell.replace(',', '.'))
    : null;
}

function byIndex(text: string): string[] | null {
  const items = [...text.matchAll(INDEXED)];
  const values = new Map(items.map(([, index, value]) => [Number(index), value]));
  const ordered = Array.from({ length: 16 }, (_, index) => values.get(index) ?? '');
  return items.length === 16 && ordered.every(Boolean) ? ordered : null;
}

/** Values with only punctuation between them form a run; a name or an operator ends it. */
function runsOfValues(text: string): string[][] {
  const runs: string[][] = [];
  let end = 0;
  for (const match of text.matchAll(VALUES)) {
    const gap = text.slice(end, match.index);
    end = match.index + match[0].length;
    const isOperand =
      /[-+*/^]$/.test(gap.trimEnd()) ||
      (gap.trimEnd().endsWith('(') && text[end] === ')' && !/float\d*\($/.test(gap)) ||
      /^ *[*/^]/.test(text.slice(end, end + 4)) ||
      (runs.length > 0 && /^[-+] /.test(match[1]) && /^ *$/.test(gap));
    if (runs.length === 0 || isOperand || !SEPARATORS.test(gap.replace(VECTOR_NAMES, ''))) {
      runs.push([]);
    }
    if (isOperand) runs.push([match[1]], []);
    else runs[runs.length - 1].push(match[1]);
  }
  return runs;
}

function whyNoMatrix(text: string, runs: readonly string[][]): string {
  const total = runs.flat().length;
  const longest = runs.reduce((most, run) => Math.max(most, run.length), 0);
  const found = `A 4×4 matrix needs 16 numbers, but the text holds ${total === 0 ? 'none' : total}`;
  if (total < 16 && /…|\.\.\./.test(text)) {
    return `${found}: the console cut it short. Expand it, or print Array.from(m).join().`;
  }
  if (total < 16 || longest === total) return `${found}.`;
  return (
    `A 4×4 matrix needs 16 numbers in one list, but the longest list here has ` +
    `${formatCount(longest, 'number')}. Names and expressions are not evaluated.`
  );
}

function inOneList(text: string): string[] {
  const runs = runsOfValues(text);
  const matrices = new Map(
    runs.filter((run) => run.length === 16).map((run) => [run.map(valueOf).join(), run]),
  );
  if (matrices.size > 1) {
    throw new InputError(`The text holds ${matrices.size} matrices. Paste one at a time.`);
  }
  if (matrices.size === 0) throw new InputError(whyNoMatrix(text, runs));
  return [...matrices.values()][0];
}

function valueOf(literal: string): number {
  return Number(literal.replace(' ', '')) + 0;
}

/** The 16 numbers of a pasted matrix in the order of the text, and how each was spelt. */
export function readNumbers(pasted: string): { values: number[]; literals: string[] } {
  if (pasted.length > LONGEST_MATRIX_TEXT) {
    const limit = formatCount(LONGEST_MATRIX_TEXT, 'character');
    throw new InputError(`The text is longer than ${limit}, which is too long for one matrix.`);
  }
  const text = DECORATIONS.reduce(
    (rest, decoration) => rest.replace(decoration, ' '),
    normalise(pasted).replace(COMMENTS, ' '),
  );
  const literals = withDecimalCommas(text) ?? byIndex(text) ?? inOneList(text);
  const values = literals.map(valueOf);
  const broken = values.findIndex((value) => !Number.isFinite(value));
  if (broken >= 0) {
    throw new InputError(
      `Number ${broken + 1} of the 16 is ${literals[broken]}, so this matrix draws nothing. ` +
        'The usual causes are near equal to far, an aspect of 0/0, or an up vector along the line of sight.',
    );
  }
  return { values, literals };
}
