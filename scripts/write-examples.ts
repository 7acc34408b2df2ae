import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { exampleFiles } from '../src/core/examples/example-files.ts';
import { ROOT, runScript } from './run-script.ts';

await runScript(async () => {
  for (const [name, text] of exampleFiles()) await writeFile(join(ROOT, 'examples', name), text);
});
