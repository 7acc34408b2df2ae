import type { JSX } from 'preact';
import { formatNumber, withoutNoise } from '../../core/format-number.ts';
import { affectedCells } from '../../core/inspect/affected-cells.ts';
import type { Matrix } from '../../core/transform/matrix.ts';
import type { View } from '../../core/view/view.ts';
import { pointedParameter } from '../state/layout.ts';
import { view } from '../state/view.ts';

export const FOUR = [0, 1, 2, 3] as const;

export function partOf(cell: number): 'linear' | 'translation' | 'projective' {
  return cell % 4 === 3 ? 'projective' : cell >= 12 ? 'translation' : 'linear';
}

/** Noise is judged column by column, since a tiny scale makes whole columns tiny. */
export function cellTexts(matrix: Matrix): string[] {
  return FOUR.flatMap((column) =>
    withoutNoise(matrix.slice(column * 4, column * 4 + 4)).map((value) => formatNumber(value)),
  );
}

/** The cells that the pointed parameter changes. */
export function litCells(matrixOf: (view: View) => Matrix): boolean[] {
  return pointedParameter.value ? affectedCells(view.value, pointedParameter.value, matrixOf) : [];
}

interface Props {
  readonly label: string;
  /** Column-major, as are the rest. */
  readonly texts: readonly string[];
  readonly lit: readonly boolean[];
  readonly exact?: Matrix;
}

export function MatrixGrid({ label, texts, lit, exact }: Props): JSX.Element {
  return (
    <table class="matrix" aria-label={label}>
      <tbody>
        {FOUR.map((row) => (
          <tr key={row}>
            {FOUR.map((column) => {
              const cell = column * 4 + row;
              const classes = [partOf(cell), lit[cell] && 'lit', texts[cell] === '0' && 'zero'];
              return (
                <td
                  key={cell}
                  class={classes.filter(Boolean).join(' ')}
                  title={exact && `[${cell}] = ${exact[cell]}`}
                >
                  {texts[cell]}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
