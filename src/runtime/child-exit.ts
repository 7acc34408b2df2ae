import type { ChildProcess } from 'node:child_process';
import { constants } from 'node:os';

const PASSED_ON = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface ChildExit {
  /** As a shell gives it: 128 plus the signal's number for a process that a signal ended. */
  readonly code: number;
  /** We were told to stop, so the exit is no failure of the child's. */
  readonly interrupted: boolean;
}

const codeOf = (signal: NodeJS.Signals): number => 128 + constants.signals[signal];

/**
 * Waits for a child, and meanwhile passes on the signals that would have ended us. It is started
 * only once we listen, or a signal in between would leave it running alone.
 */
export async function childExit(start: () => ChildProcess): Promise<ChildExit> {
  let child: ChildProcess;
  let received: NodeJS.Signals | null = null;
  const passOn = (signal: NodeJS.Signals): void => {
    child.kill(process.platform === 'win32' ? 'SIGTERM' : signal);
    received = signal;
  };
  for (const signal of PASSED_ON) process.on(signal, passOn);
  try {
    return await new Promise((resolve, reject) => {
      child = start();
      child.on('error', reject);
      child.on('exit', (code, signal) => {
        // Electron answers a signal by quitting with 0, which must not pass for a finished picture.
        const cause = received ?? signal;
        resolve({ code: cause ? codeOf(cause) : (code ?? 1), interrupted: received !== null });
      });
    });
  } finally {
    for (const signal of PASSED_ON) process.off(signal, passOn);
  }
}
