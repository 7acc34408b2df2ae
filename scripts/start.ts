import { join } from 'node:path';
import { ROOT, runNode, runScript } from './run-script.ts';
import { buildApp } from './set-up.ts';

await runScript(async (args) => {
  await buildApp();
  // npm has moved to the project's folder, but a relative FILE is meant from where the user stood.
  await runNode([join(ROOT, 'out/main/cli.js'), ...args], { cwd: process.env.INIT_CWD ?? '.' });
});
