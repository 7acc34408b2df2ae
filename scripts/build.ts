import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { writeNotices } from './licence-notices.ts';
import { commandOf, ROOT, runNode, runScript } from './run-script.ts';
import { buildApp } from './set-up.ts';

async function buildLibrary(): Promise<void> {
  await rm(join(ROOT, 'out/lib'), { recursive: true, force: true });
  await runNode([commandOf('typescript', 'tsc'), '-p', 'tsconfig.lib.json']);
}

await runScript(async () => {
  await Promise.all([buildApp(), buildLibrary()]);
  await writeNotices();
});
