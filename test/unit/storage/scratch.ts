import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

const newFolder = () => realpathSync.native(mkdtempSync(join(tmpdir(), 'scene-inspector-')));

/** An empty folder that lasts for one test. */
export function scratch(): string {
  const folder = newFolder();
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}

/** Windows allows symbolic links only in developer mode. */
export const CAN_LINK = (() => {
  const folder = newFolder();
  try {
    symlinkSync('a', join(folder, 'b'));
    return true;
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true });
  }
})();
