import { formatCount, PLAIN_NUMBER } from '../format-number.ts';
import { InputError } from '../input-error.ts';
import type { Vec4 } from '../transform/matrix.ts';

export type Selection =
  | { readonly kind: 'vertex'; readonly index: number }
  | { readonly kind: 'typed'; readonly point: Vec4 };

/** One number is a vertex's index; two to four are x, y, z and w, with z = 0 and w = 1 if left out. */
export function parseSelection(text: string, vertices: number): Selection {
  const bare = text.replaceAll('−', '-').replace(/^\s*(vec[234]\s*\(|[([#])|[)\]]\s*$/g, '');
  const words = bare.trim().split(/\s*[,;]\s*|\s+/);
  const unreadable = words.find(
    (word) => !PLAIN_NUMBER.test(word) || !Number.isFinite(Number(word)),
  );
  if (unreadable !== undefined) throw new InputError(`"${unreadable}" is not a number.`);
  if (words.length > 4)
    throw new InputError(`A point has at most 4 numbers, and this has ${words.length}.`);
  const [x, y, z = 0, w = 1] = words.map(Number);
  if (words.length > 1) return { kind: 'typed', point: [x, y, z, w] };
  if (Number.isInteger(x) && x >= 0 && x < vertices) return { kind: 'vertex', index: x + 0 };
  throw new InputError(
    `There is no vertex ${x}: the model has ${formatCount(vertices, 'vertex', 'vertices')}, counted from 0.`,
  );
}
