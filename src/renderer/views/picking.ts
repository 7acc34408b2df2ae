import { isFilled } from '../../core/view/display.ts';
import type { Rectangle } from '../../core/view/letterbox.ts';
import type { Frame } from '../gl/frame.ts';
import { layout, showTab } from '../state/layout.ts';
import { selection } from '../state/selection.ts';
import { openModel } from '../state/view.ts';
import { pickInWorker } from '../workers/inspector.ts';

const REACH_CSS_PIXELS = 10;

/** Selects the vertex at a click, given in CSS pixels of the surface; a click on nothing clears. */
export async function pickAt(
  frame: Frame | null,
  box: Rectangle,
  x: number,
  y: number,
): Promise<void> {
  const open = openModel.peek();
  if (!frame || !open) return;
  const index = await pickInWorker(open.model, {
    matrix: frame.matrix,
    width: box.width,
    height: box.height,
    x: x * devicePixelRatio - box.x,
    y: y * devicePixelRatio - box.y,
    radius: REACH_CSS_PIXELS * devicePixelRatio,
    solid: isFilled(frame.display.style),
  });
  if (openModel.peek() !== open) return;
  selection.value = index === null ? null : { kind: 'vertex', index };
  // Opening a closed panel would resize the view, and so move the vertex just clicked.
  if (index !== null && layout.peek().panel) showTab('vertices');
}
