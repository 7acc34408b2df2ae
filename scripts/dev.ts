import { resolve } from 'node:path';
import { InputError } from '../src/core/input-error.ts';
import { hasDisplay } from '../src/runtime/display.ts';
import { electronSwitches } from '../src/runtime/electron-process.ts';
import { NO_DISPLAY } from '../src/runtime/launch.ts';
import { runTool } from '../src/runtime/run-tool.ts';
import { remedyFor } from '../src/runtime/start-failure.ts';
import { commandOf, runNode, runScript } from './run-script.ts';
import { withElectron } from './set-up.ts';

await runScript(async (args) => {
  if (!hasDisplay()) throw new InputError(NO_DISPLAY);
  const appArgs = args.map((arg) =>
    arg.startsWith('-') ? arg : resolve(process.env.INIT_CWD ?? '.', arg),
  );
  await withElectron(async (electron) => {
    // electron-vite would show only Chromium's own words for a sandbox or display that fails.
    const trial = await runTool(electron, ['--version', ...electronSwitches()]);
    const remedy = remedyFor(trial.output, electron);
    if (remedy) throw new InputError(remedy);
    await runNode([
      commandOf('electron-vite'),
      'dev',
      '--watch',
      '--',
      ...electronSwitches(),
      ...appArgs,
    ]);
  });
});
