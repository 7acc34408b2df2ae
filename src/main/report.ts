/** The command line passes on only lines that start this way. */
export function report(message: string, done?: () => void): void {
  const lines = message
    .split('\n')
    .map((line) => `scene-inspector: ${line.replace(/\p{Cc}/gu, '\uFFFD')}\n`);
  process.stderr.write(lines.join(''), done);
}
