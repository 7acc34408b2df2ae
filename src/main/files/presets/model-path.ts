import { lstat, readlink, realpath } from 'node:fs/promises';
import { homedir } from 'node:os';
import nodePath, { dirname, join, relative, resolve, sep, type PlatformPath } from 'node:path';
import type { ModelLink } from '../../../core/presets/preset.ts';
import { isRooted } from '../../../core/presets/rooted-path.ts';
import { DEVICE_NAME } from './file-name.ts';

export interface ModelLocation {
  readonly kind: 'inside' | 'ask' | 'missing';
  readonly path: string;
}

interface Machine {
  readonly paths: PlatformPath;
  readonly home: string;
}

const MAX_LINKS = 40;
/** Folders whose children are named after users, written with forward slashes. */
const HOLDS_HOMES =
  /^(?:(?:[a-z]:|\/mnt\/[a-z]|\/volumes\/[^/]+)?\/users|(?:\/var|\/usr|\/export)?\/home|(?:\/run)?\/media)$/i;

/** The way from the preset to the model, or only the model's name where the way would tell too much. */
export function shareablePath(
  modelFile: string,
  presetFile: string | null,
  { paths, home }: Machine = { paths: nodePath, home: homedir() },
): string {
  // A name such as "scan-12:30.json" must not be taken for a URL.
  const plainly = (path: string): string => (isRooted(path) ? `./${path}` : path);
  const nameOnly = plainly(paths.basename(modelFile));
  if (presetFile === null) return nameOnly;
  let folder = paths.dirname(paths.resolve(presetFile));
  const way = paths.relative(folder, paths.resolve(modelFile));
  const rootOf = (path: string): string => paths.parse(paths.resolve(path)).root.toLowerCase();
  if (rootOf(modelFile) !== rootOf(presetFile)) return nameOnly;
  const steps = way.split(paths.sep);
  const user = paths.basename(home).toLowerCase();
  for (const step of steps.slice(0, -1)) {
    const intoHome = step !== '..' && HOLDS_HOMES.test(folder.replaceAll(paths.sep, '/'));
    folder = paths.resolve(folder, step);
    // A way that climbs to the root spells out the absolute path on its way down.
    if (intoHome || folder === '/' || step.toLowerCase() === user) return nameOnly;
  }
  return plainly(steps.join('/'));
}

/** The names that lead from `folder` down to `path`, or null when it lies outside. Touches no disk. */
function stepsWithin(folder: string, path: string): string[] | null {
  const way = relative(folder, path);
  const steps = way.split(sep);
  const special = (step: string): boolean =>
    /^[. ]+$/.test(step) || (sep === '\\' && (step.includes(':') || DEVICE_NAME.test(step)));
  return nodePath.isAbsolute(way) || steps.some(special) ? null : steps;
}

/** One name at a time, since `realpath` would follow a link out of the folder, and onto a network. */
async function walk(folder: string, start: string[]): Promise<ModelLocation | null> {
  const root = await realpath(folder);
  let [here, steps, links] = [root, start, 0];
  while (links <= MAX_LINKS) {
    const [step, ...rest] = steps;
    const path = join(here, step);
    const stats = await lstat(path);
    if (stats.isSymbolicLink()) {
      const target = await readlink(path);
      const end = resolve(here, target, ...rest);
      const within = stepsWithin(root, end) ?? stepsWithin(folder, end);
      if (!within) return { kind: 'ask', path: end };
      [here, steps, links] = [root, within, links + 1];
    } else if (rest.length > 0) {
      [here, steps] = [path, rest];
    } else {
      return stats.isFile() ? { kind: 'inside', path } : null;
    }
  }
  return null;
}

/**
 * Only 'inside' may be opened unasked. For 'ask', `path` is what to show the user, and nothing has
 * looked whether it exists: on Windows even a look at a network path hands over credentials.
 */
export async function locateModel(
  link: ModelLink,
  presetFile: string | null,
): Promise<ModelLocation> {
  if (link.path === undefined) return { kind: 'missing', path: link.name };
  if (isRooted(link.path)) return { kind: 'ask', path: link.path };
  if (presetFile === null) return { kind: 'missing', path: link.path };
  const folder = dirname(resolve(presetFile));
  const path = resolve(folder, link.path.replaceAll('\\', '/'));
  const steps = stepsWithin(folder, path);
  if (!steps) return { kind: 'ask', path };
  return (await walk(folder, steps).catch(() => null)) ?? { kind: 'missing', path };
}
