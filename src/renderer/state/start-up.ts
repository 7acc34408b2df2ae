import { computed, signal } from '@preact/signals';

/** A large file takes a while to read, and the window should not stay half built until then. */
const LONGEST_WAIT_MS = 500;

/** The outside view and the counting wait for this, so that the first picture need not. */
export const isWarmedUp = signal(false);

const hasWaited = signal(false);
setTimeout(() => (hasWaited.value = true), LONGEST_WAIT_MS);
export const areControlsDue = computed(() => isWarmedUp.value || hasWaited.value);

/** Waits two frames more, by when the picture just drawn has reached the screen. */
export function warmUp(): void {
  const finish = (): void => void (isWarmedUp.value = true);
  if (!isWarmedUp.peek())
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(finish)));
}
