// npm runs this after `npm install` in a clone, before `npm pack`, and to install from a git URL.
// It is JavaScript because in the last case it may start with no tools installed.
import { execFileSync } from 'node:child_process';
import { existsSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';
import process from 'node:process';

const root = realpathSync('.');
// npm sets this while it prepares its temporary clone of a git URL.
const { _PACOTE_NO_PREPARE_: inTemporaryClone, ...env } = process.env;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';

/** Output goes to stderr, which keeps `npm pack --json` readable. */
function node(...args) {
  execFileSync(process.execPath, args, { env, stdio: ['ignore', 2, 2] });
}

function npm(...args) {
  node(env.npm_execpath, ...args, '--ignore-scripts');
}

/** Without this, the installed command would be a link to a clone that npm is about to delete. */
function replaceGlobalLinkWithCopy() {
  const modules = process.platform === 'win32' ? 'node_modules' : 'lib/node_modules';
  const installed = join(env.npm_config_global_prefix, modules, env.npm_package_name);
  if (!existsSync(installed) || realpathSync(installed) !== root) return;
  unlinkSync(installed);
  npm('install', '--global', '--install-links', root);
}

// `npm install --global` hands its flag down to the install in the clone, which then links the
// clone into the global folder instead of installing its development dependencies.
if (!existsSync('node_modules/electron-vite')) {
  npm('ci', '--include=dev', '--global=false', '--location=project', `--prefix=${root}`);
}
node('--import', 'tsx', 'scripts/build.ts');
if (inTemporaryClone && isGlobal) replaceGlobalLinkWithCopy();
