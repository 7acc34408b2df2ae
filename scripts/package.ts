import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { build, type Configuration } from 'electron-builder';
import config from '../electron-builder.config.ts';
import { InputError } from '../src/core/input-error.ts';
import { findElectron } from '../src/runtime/electron-binary.ts';
import { FALLBACK, fallbackPath } from '../src/runtime/fallback-electron.ts';
import { officialVersion } from '../src/runtime/official-electron.ts';
import { NOTICES_FILE, writeNotices } from './licence-notices.ts';
import { ROOT, runScript } from './run-script.ts';
import { buildApp } from './set-up.ts';

const STAGE = join(ROOT, 'dist/app');
const FLAGS = ['--linux', '--win', '--mac', '--dir'];

/** Our own package.json lists electron as a dependency, for the command; a packed app must not. */
async function stageApp(): Promise<void> {
  await buildApp();
  await writeNotices();
  await rm(STAGE, { recursive: true, force: true });
  await mkdir(STAGE, { recursive: true });
  for (const path of ['out/main', 'out/preload', 'out/renderer']) {
    await cp(join(ROOT, path), join(STAGE, path), { recursive: true });
  }
  const { name, productName, version, description, author, license, type, main } = JSON.parse(
    await readFile(join(ROOT, 'package.json'), 'utf8'),
  );
  const manifest = { name, productName, version, description, author, license, type, main };
  await writeFile(join(STAGE, 'package.json'), JSON.stringify(manifest, null, 2));
}

/** A folder that runs, made from the fallback. It proves the packing and is never a release. */
function fallbackSettings(): Configuration {
  return {
    electronVersion: FALLBACK.electronVersion,
    electronDist: dirname(fallbackPath()),
    afterExtract: ({ appOutDir }) => rm(join(appOutDir, 'resources/app'), { recursive: true }),
  };
}

await runScript(async (args) => {
  if (args.some((arg) => !FLAGS.includes(arg))) {
    throw new InputError(`Usage: npm run package [-- ${FLAGS.join(' ')}]`);
  }
  const targets = (flag: string): string[] | undefined => (args.includes(flag) ? [] : undefined);
  const [linux, win, mac] = FLAGS.map(targets);
  const dir = args.includes('--dir');

  const onFallback = (await findElectron()) === fallbackPath();
  if (onFallback && (!dir || win || mac)) {
    throw new InputError(
      'A release needs the official Electron. The fallback builds only the unpacked Linux app, ' +
        'for testing: npm run package -- --dir',
    );
  }
  await stageApp();
  const output = onFallback ? 'dist/not-for-release' : 'dist/release';
  await build({
    projectDir: ROOT,
    linux,
    win,
    mac,
    dir,
    publish: 'never',
    config: {
      ...config,
      extends: null,
      directories: { ...config.directories, app: STAGE, output },
      extraResources: [
        { from: 'LICENSE', to: 'LICENSE.txt' },
        { from: NOTICES_FILE, to: 'THIRD-PARTY-NOTICES.txt' },
      ],
      // With no electronDist, electron-builder fetches the official Electron for each target.
      ...(onFallback ? fallbackSettings() : { electronVersion: officialVersion() }),
    },
  });
});
