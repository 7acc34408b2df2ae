import { InputError } from '../../input-error.ts';
import { roughness } from './flat-evidence.ts';
import { columnsAt } from './interleaving.ts';

/** What the rest of the file says about a flat list. */
export interface StrideEvidence {
  /** How many vertices the indices reach, and whether they use nearly all of those. */
  readonly indexed: { readonly counts: readonly number[]; usesAll(): boolean } | null;
  /** Counts of vertices that would fit a neighbouring list, by its name. */
  readonly companions: readonly { readonly name: string; readonly counts: readonly number[] }[];
}

export interface StrideGuess {
  readonly stride: number;
  /** Null when the evidence leaves no doubt of plain x, y, z. */
  readonly reason: string | null;
}

const WIDEST = 32;
const STRIDES_TRIED = [4, 5, 6, 7, 8, 9, 10, 11, 12];
/** With fewer vertices than this, a pattern in the columns may be chance. */
const ENOUGH = 8;

export function guessStride(
  numbers: ArrayLike<number>,
  { indexed, companions }: StrideEvidence,
  name: string,
): StrideGuess {
  const { length } = numbers;
  const threes = length % 3 === 0;
  const fits = (count: number): boolean => count * 3 === length;
  if (indexed?.counts.some(fits)) return { stride: 3, reason: null };
  const confirmed = companions.some(({ counts }) => counts.some(fits));

  for (const count of indexed?.counts ?? []) {
    const stride = length / count;
    if (!Number.isInteger(stride) || stride < 2 || stride > WIDEST) continue;
    const plausible =
      !threes ||
      stride === 2 ||
      (!confirmed && count >= 16) ||
      columnsAt(numbers, stride).explained;
    if (plausible && indexed?.usesAll()) {
      return { stride, reason: `the indices use ${count} vertices` };
    }
  }

  const reached = Math.min(...(indexed?.counts ?? [0]));
  const allows = (stride: number): boolean => length % stride === 0 && length / stride >= reached;
  // Three ones can be chance, and do not outweigh a list that fits.
  if (allows(4) && length >= (confirmed ? 16 : 12) && columnsAt(numbers, 4).explained) {
    return { stride: 4, reason: 'every fourth number is 1' };
  }
  if (confirmed) return { stride: 3, reason: null };
  for (const { name: companion, counts } of companions) {
    const stride = counts.map((count) => length / count).find((one) => one === 2 || one === 4);
    if (stride && allows(stride)) return { stride, reason: `that fits the length of ${companion}` };
  }

  const interleaved = STRIDES_TRIED.find(
    (stride) =>
      allows(stride) &&
      length / stride >= (stride === 6 || !threes ? 3 : ENOUGH) &&
      columnsAt(numbers, stride).explained,
  );
  if (interleaved) {
    return { stride: interleaved, reason: 'the other columns look like normals, colours or uvs' };
  }
  const guess = byNeighbours(numbers, allows(2), indexed !== null, name);
  if (guess.reason || !indexed || reached * 2 > length / 3) return guess;
  return {
    ...guess,
    reason: `nothing shows another stride, though the indices reach only ${reached} vertices`,
  };
}

/** Successive vertices tend to lie near each other, which shows only at the right stride. */
function byNeighbours(
  numbers: ArrayLike<number>,
  allowsPairs: boolean,
  isIndexed: boolean,
  name: string,
): StrideGuess {
  const { length } = numbers;
  const [two, three, four, six] = [2, 3, 4, 6].map((lag) => roughness(numbers, lag));
  const telling = length >= ENOUGH * 6;
  if (allowsPairs && telling && Math.max(two, four) < 0.6 * three && six < three) {
    return { stride: 2, reason: 'successive points lie much closer together that way' };
  }
  if (length % 3 === 0) {
    const doubt = length % 2 === 0 && !isIndexed;
    return { stride: 3, reason: doubt ? 'nothing speaks for pairs, which would also fit' : null };
  }
  if (allowsPairs && !(telling && three < 0.7 * Math.min(two, four))) {
    return { stride: 2, reason: `its ${length} numbers do not divide by 3` };
  }
  throw new InputError(
    `${name} has ${length} numbers, which do not divide into vertices of 3. ` +
      'If none is missing, choose the components or the stride.',
  );
}
