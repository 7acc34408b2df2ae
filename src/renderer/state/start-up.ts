import { signal } from '@preact/signals';

/** A large file takes a while to read, and the window should not stay half built until then. */
const LONGEST_WAIT_MS = 1000;

/** The controls, the outside view and the counting wait for this, so that the first picture need not. */
export const isWarmedUp = signal(false);

export const warmUp = (): void => void (isWarmedUp.value = true);

setTimeout(warmUp, LONGEST_WAIT_MS);
