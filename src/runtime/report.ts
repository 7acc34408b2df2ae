/** Starts each line that the command or the app writes on stderr. */
export const MESSAGE_PREFIX = 'scene-inspector: ';

export function report(message: string): void {
  process.stderr.write(`${MESSAGE_PREFIX}${message}\n`);
}
