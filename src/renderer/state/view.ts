import { computed, signal } from '@preact/signals';
import { InputError } from '../../core/input-error.ts';
import type { Camera } from '../../core/transform/camera.ts';
import { cameraProblem } from '../../core/transform/transform.ts';
import type { Display } from '../../core/view/display.ts';
import { aimAtModel, changeCamera, fitView } from '../../core/view/fit.ts';
import { record, startHistory } from '../../core/view/history.ts';
import { letterbox, type Size } from '../../core/view/letterbox.ts';
import { DEFAULT_VIEW, viewMatrix, type View } from '../../core/view/view.ts';
import type { OpenModel } from '../../preload/contract.ts';
import { inform } from './notices.ts';

export const openModel = signal<OpenModel | null>(null);
export const history = signal(startHistory(DEFAULT_VIEW));
/** The room for the camera view, in device pixels. */
export const paneSize = signal<Size>({ width: 1, height: 1 });

export const mesh = computed(() => openModel.value?.model.mesh ?? null);
export const bounds = computed(() => mesh.value?.bounds ?? null);

const present = computed(() => history.value.present);

/** The one state. Resizing the window changes its aspect, but is no step to undo. */
export const view = computed((): View => {
  const stored = present.value;
  if (stored.aspectLocked) return stored;
  const { width, height } = paneSize.value;
  return { ...stored, camera: { ...stored.camera, ar: width / height } };
});

export const matrix = computed(() => viewMatrix(view.value));
export const pictureBox = computed(() => letterbox(paneSize.value, view.value.camera.ar));

export function isSame(a: unknown, b: unknown): boolean {
  const sorted = (_key: string, value: unknown): unknown =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value;
  return JSON.stringify(a, sorted) === JSON.stringify(b, sorted);
}

/** Every change of view passes here, so an invalid camera never reaches the matrix. */
export function setView(next: View, gesture: string | null = null): void {
  const problem = cameraProblem(next.camera);
  if (problem) throw new InputError(problem.message);
  if (!isSame(next, view.peek())) history.value = record(history.peek(), next, gesture);
}

export function endGesture(gesture: string): void {
  if (history.peek().gesture === gesture) history.value = { ...history.peek(), gesture: null };
}

/** For the mouse and keys: a step past what is valid, such as zooming to 0, is simply not taken. */
export function steer(change: Partial<Camera>, gesture: string | null = null): void {
  if (view.peek().customMatrix)
    return inform('A custom matrix cannot be steered. Choose "Back to parameters", or Fit.');
  const next = changeCamera(view.peek(), change, bounds.peek());
  if (!cameraProblem(next.camera)) setView(next, gesture);
}

/** A matrix does not say where its target is, so a pasted camera's is settled when it first moves. */
export const pastedCamera = signal<Camera | null>(null);

export function steerBy(
  change: (camera: Camera) => Partial<Camera>,
  gesture: string | null = null,
): void {
  const { camera, customMatrix } = view.peek();
  if (!customMatrix && isSame(camera, pastedCamera.peek())) {
    const aimed = aimAtModel(camera, bounds.peek());
    steer({ ...aimed, ...change(aimed) }, gesture);
  } else steer(change(camera), gesture);
}

export function setDisplay(change: Partial<Display>, gesture: string | null = null): void {
  setView({ ...view.peek(), display: { ...view.peek().display, ...change } }, gesture);
}

export function fit(): void {
  setView(fitView(view.peek(), bounds.peek()));
}
