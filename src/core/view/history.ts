const MOST_STEPS = 500;

/** Undo and redo. Changes that name the same gesture, such as the moves of a drag, are one step. */
export interface History<State> {
  readonly past: readonly State[];
  readonly present: State;
  readonly future: readonly State[];
  readonly gesture: string | null;
}

export function startHistory<State>(present: State): History<State> {
  return { past: [], present, future: [], gesture: null };
}

export function record<State>(
  history: History<State>,
  next: State,
  gesture: string | null,
): History<State> {
  const continues = gesture !== null && gesture === history.gesture;
  const past = continues ? history.past : [...history.past, history.present].slice(-MOST_STEPS);
  return { past, present: next, future: [], gesture };
}

export function stepBack<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (past.length === 0) return history;
  return {
    past: past.slice(0, -1),
    present: past[past.length - 1],
    future: [present, ...future],
    gesture: null,
  };
}

export function stepForward<State>(history: History<State>): History<State> {
  const { past, present, future } = history;
  if (future.length === 0) return history;
  return { past: [...past, present], present: future[0], future: future.slice(1), gesture: null };
}
