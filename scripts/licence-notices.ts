import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './run-script.ts';

export const NOTICES_FILE = 'out/THIRD-PARTY-NOTICES.txt';

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
  readonly dependencies?: Record<string, string>;
}

const manifestIn = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The packages that src/ imports. Electron is not bundled, and brings its own notices. */
function importedPackages(root: string): string[] {
  const source = join(root, 'src');
  return readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(source, file), 'utf8')).importedFiles)
    .filter(({ fileName }) => !fileName.startsWith('.') && !isBuiltin(fileName))
    .map(({ fileName }) => fileName.split('/', fileName.startsWith('@') ? 2 : 1).join('/'))
    .filter((name) => name !== 'electron');
}

function packageFolder(name: string, from: string): string {
  const folder = join(from, 'node_modules', name);
  if (existsSync(folder)) return folder;
  if (dirname(from) === from) throw new Error(`${name} is imported but not installed.`);
  return packageFolder(name, dirname(from));
}

function noticeOf(folder: string): string {
  const { name, version, license, author } = manifestIn(folder);
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0) {
    if (!license) throw new Error(`${name} has no licence, so it cannot be shipped.`);
    const by = typeof author === 'object' ? author.name : author;
    texts.push(`${by ? `By ${by}. ` : ''}The package names its licence and holds no licence text.`);
  }
  return [`${name} ${version}${license ? ` (${license})` : ''}`, ...texts].join('\n\n');
}

/** Covers all that is imported and all that it depends on, whichever of the bundles took it in. */
export function licenceNotices(root: string): string {
  const folders = new Set(importedPackages(root).map((name) => packageFolder(name, root)));
  // A Set also visits what is added during the loop.
  for (const folder of folders) {
    for (const name of Object.keys(manifestIn(folder).dependencies ?? {})) {
      if (!name.startsWith('@types/')) folders.add(packageFolder(name, folder));
    }
  }
  const heading = 'Scene Inspector includes these libraries.';
  return `${[heading, ...[...folders].map(noticeOf).sort()].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}

export function writeNotices(): Promise<void> {
  return writeFile(join(ROOT, NOTICES_FILE), licenceNotices(ROOT));
}
