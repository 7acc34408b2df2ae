import { InputError, messageOf } from '../core/input-error.ts';

export interface Terminal {
  /** Resolves once the text is written, or its reader has gone away. */
  readonly out: (text: string) => Promise<void>;
  readonly error: (text: string) => void;
  readonly input: () => AsyncIterable<Uint8Array>;
}

/** Control characters but the newline, and those that reorder or break a line. */
const UNSAFE = /(?!\n)[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu;

const escaped = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** Keeps text from a file from steering the terminal. The escapes are JSON's, so JSON stays valid. */
export const printable = (text: string): string => text.replace(UNSAFE, escaped);

/** For text from a file, which must not start a line of its own. */
export const onOneLine = (text: string): string => text.replaceAll('\n', escaped('\n'));

export function processTerminal(): Terminal {
  // A write reports its own failure. Unheard, the stream's event would print a stack trace.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  return {
    out: (text) =>
      new Promise((resolve, reject) => {
        process.stdout.write(text, (error?: NodeJS.ErrnoException | null) => {
          if (!error || error.code === 'EPIPE' || error.code === 'EOF') resolve();
          else reject(new InputError(`Cannot write the result: ${messageOf(error)}.`));
        });
      }),
    error: (text) => void process.stderr.write(text),
    input: () => process.stdin,
  };
}
