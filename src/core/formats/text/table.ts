import { InputError } from '../../input-error.ts';
import { tightly, toColors, toNormals, toVertices } from '../../mesh/attributes.ts';
import { NO_PRIMITIVES } from '../../mesh/geometry.ts';
import { NumberStore } from '../../mesh/number-store.ts';
import type { ByteSource } from '../input/byte-source.ts';
import { LineScanner } from '../input/line-scanner.ts';
import { checkLimit, LIMITS } from '../limits.ts';
import { axisKeys } from '../plain/record-keys.ts';
import { ACCEPTED, counted, type Contents, type Reading } from '../reading.ts';
import { chooseColumns } from './table-columns.ts';
import { cellNumber, dialectOf, splitRow } from './table-dialect.ts';

const SAMPLE_LINES = 500;
const MISSING = /^\s*(n\/?a|#n\/a|null|none|-)?\s*$/i;
const isComment = (text: string): boolean => /^\s*(#|\/\/|%)/.test(text) && !/^#n\/a/i.test(text);

interface Line {
  readonly text: string;
  readonly number: number;
}

/** CSV and XYZ: one point on each line. */
export function readTable(source: ByteSource, reading: Reading): Contents {
  const { notes } = reading;
  const lines = linesOf(source);
  const first: Line[] = [];
  while (first.length < SAMPLE_LINES) {
    const line = lines.next();
    if (line.done) break;
    first.push(line.value);
  }
  const { delimiter, decimalComma, doubtfulComma } = dialectOf(
    first.map(({ text }) => text).filter((text) => !isComment(text)),
  );
  if (doubtfulComma)
    notes.add(
      `Read the comma in a number such as 1,234 as ${decimalComma ? 'a decimal mark' : 'grouping thousands'}.`,
    );
  const numbersIn = (cells: readonly string[]): (number | null)[] =>
    cells.map((cell) => cellNumber(cell, decimalComma));
  const rows = first.map(({ text }) => splitRow(text, delimiter));
  const counts = rows.map((cells, at) =>
    isComment(first[at].text) ? 0 : numbersIn(cells).filter((value) => value !== null).length,
  );

  const start = firstDataRow(rows, counts);
  if (start < 0)
    throw new InputError(`No vertices were found: the text has no rows of numbers. ${ACCEPTED}`);
  const header = start > 0 ? headerIn(first[start - 1].text, delimiter, counts[start]) : null;
  const skipped = first
    .slice(0, header ? start - 1 : start)
    .filter(({ text }) => !isComment(text) && !/^"?sep=/i.test(text));
  if (skipped.length > 0) notes.add(`Skipped ${counted(skipped.length, 'line')} above the points.`);
  const sample = rows.filter((_, at) => at >= start && counts[at] >= 2).map(numbersIn);
  const columns = chooseColumns(header, sample, reading);

  const wanted = [columns.position, columns.normal ?? [], columns.color ?? []];
  const stores = wanted.map(() => new NumberStore());
  const add = ({ text, number }: Line): void => {
    const cells = isComment(text) ? [] : splitRow(text, delimiter);
    if (cells.length === 0 || (header && cells[0] === header[0] && cells.join() === header.join()))
      return;
    if (header && cells.length > header.length) {
      throw new InputError(
        `Line ${number} has ${cells.length} cells, but the header names ${header.length}.`,
      );
    }
    wanted.forEach((places, kind) => {
      for (const place of places) {
        const cell = cells[place] ?? '';
        const value = cellNumber(cell, decimalComma);
        if (value === null && kind === 0 && !MISSING.test(cell)) {
          const name = header?.[place]?.trim() || place + 1;
          throw new InputError(
            `Line ${number}, column ${name}: ${JSON.stringify(cell.slice(0, 40))} is not a number.`,
          );
        }
        stores[kind].push(value ?? NaN);
      }
    });
    checkLimit(stores[0].length / columns.position.length, LIMITS.vertices, 'vertices');
  };
  first.slice(start).forEach(add);
  for (const line of lines) add(line);

  const [position, normal, color] = stores.map((store, kind) =>
    tightly(store.finish(), wanted[kind].length || 1),
  );
  const normals = columns.normal && toNormals(normal);
  const colors = columns.color && toColors(color);
  const { offset } = reading.options;
  return {
    format: delimiter === ' ' ? 'xyz' : 'csv',
    geometry: { ...toVertices(position), normals, colors, ...NO_PRIMITIVES },
    rightHanded: false,
    readAs: {
      components: position.components as 2 | 3 | 4,
      ...(offset === undefined ? {} : { offset }),
    },
  };
}

/** The lines that are not blank. A quoted cell may hold line breaks. */
function* linesOf(source: ByteSource): Generator<Line, void> {
  const scanner = new LineScanner(source);
  while (scanner.nextLine()) {
    const number = scanner.line;
    let text = scanner.text();
    while (
      text.includes('"') &&
      /(^|[,;\t|])"[^"]*$/.test(text.replace(/(^|[,;\t|])"([^"]|"")*"(?!")/g, '$1'))
    ) {
      if (scanner.line - number > 100 || !scanner.nextLine()) {
        throw new InputError(`Line ${number}: a quote is never closed.`);
      }
      text += ` ${scanner.text()}`;
    }
    if (/[^\s,;|"\p{Cc}]/u.test(text)) yield { text, number };
  }
}

/** Under a header that names the axes; or else the first row with as many numbers as most have. */
function firstDataRow(rows: readonly string[][], counts: readonly number[]): number {
  const header = rows.findIndex((cells, at) => counts[at] === 0 && axisKeys(cells) !== null);
  const numeric = counts.findIndex((count) => count >= 2);
  if (
    header >= 0 &&
    numeric >= 0 &&
    counts.slice(0, header).filter((count) => count >= 2).length < 3
  ) {
    return counts.slice(header).some((count) => count >= 2) ? header + 1 : numeric;
  }
  const sorted = counts.filter((count) => count >= 2).sort((a, b) => a - b);
  const usual = sorted[sorted.length >> 1];
  const cellCount = rows[counts.lastIndexOf(usual)]?.length;
  const isData = (count: number, at: number): boolean =>
    count >= 2 && (count === rows[at].length || rows[at].length === cellCount);
  return counts.findIndex(isData);
}

function headerIn(line: string, delimiter: string, numbers: number): string[] | null {
  const cells = splitRow(line.replace(/^\s*(#|\/\/|%)+\s*/, ''), delimiter);
  const isNames =
    cells.length >= numbers && cells.every((cell) => cellNumber(cell, false) === null);
  // Between blanks, any sentence has enough words to pass for a header.
  const isProse = delimiter === ' ' || isComment(line);
  return axisKeys(cells) || (isNames && !isProse) ? cells : null;
}
