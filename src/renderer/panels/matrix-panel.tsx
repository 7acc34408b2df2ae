import type { JSX } from 'preact';
import { hasPerspective } from '../../core/transform/camera.ts';
import { viewMatrix, type View } from '../../core/view/view.ts';
import { matrix, setView, view } from '../state/view.ts';
import { cellTexts, FOUR, litCells, MatrixGrid, partOf } from './matrix-grid.tsx';

function variantOf({ camera, customMatrix }: View): string {
  if (customMatrix) return 'custom';
  if (!hasPerspective(camera)) return 'no projection';
  return camera.exz ? 'x and z exchanged' : 'perspective';
}

export function MatrixPanel(): JSX.Element {
  const [texts, lit] = [cellTexts(matrix.value), litCells(viewMatrix)];
  return (
    <section class="matrix-panel">
      <header>
        <h2>Matrix M</h2>
        <span class="quiet">{variantOf(view.value)}</span>
        {view.value.customMatrix && (
          <button onClick={() => setView({ ...view.peek(), customMatrix: null })}>
            Back to parameters
          </button>
        )}
      </header>
      <MatrixGrid label="Matrix M" texts={texts} lit={lit} exact={matrix.value} />
      <p class="legend">
        <span class="linear">linear</span>
        <span class="translation">translation</span>
        <span class="projective">projective</span>
      </p>
      <p class="flat">
        <span class="quiet">Column-major </span>[
        {FOUR.map((column) =>
          FOUR.map((row) => {
            const cell = column * 4 + row;
            return (
              <>
                <span class={`${partOf(cell)} ${lit[cell] ? 'lit' : ''}`}>{texts[cell]}</span>
                {cell < 15 ? ', ' : ']'}
              </>
            );
          }),
        )}
      </p>
    </section>
  );
}
