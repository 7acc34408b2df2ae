/** A long pause, such as a hidden window, must not make an animation jump. */
const LONGEST_STEP_SECONDS = 0.25;

/** Calls `step` with the seconds passed, once a frame, until it answers false or is stopped. */
export function animate(step: (seconds: number) => boolean): () => void {
  let last = performance.now();
  let isStopped = false;
  const tick = (): void => {
    if (isStopped) return;
    const now = performance.now();
    const goesOn = step(Math.min((now - last) / 1000, LONGEST_STEP_SECONDS));
    last = now;
    if (goesOn) requestAnimationFrame(tick);
  };
  requestAnimationFrame(tick);
  return () => void (isStopped = true);
}
