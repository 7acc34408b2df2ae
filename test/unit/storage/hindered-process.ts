// Saves into a folder under some hindrance, and prints what came of it: see bad-disks.test.ts.
import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PresetLibrary } from '../../../src/main/files/presets/library.ts';
import { writeFileSafely } from '../../../src/main/files/storage/write-file.ts';
import { PRESET, TEXT } from '../presets/samples.ts';

const NOBODY = 65534;
const [hindrance, folder] = process.argv.slice(2);
const library = new PresetLibrary(folder);
const id = await library.save(PRESET, null);

if (hindrance === 'read-only-disk') execFileSync('mount', ['-o', 'remount,ro,bind', folder]);
if (hindrance === 'read-only-folder') {
  chmodSync(folder, 0o555);
  if (process.getuid!() === 0) process.setuid!(NOBODY);
}

const large = { ...PRESET, name: 'x'.repeat(1e6) };
const outcomes: string[] = [];
for (const act of [
  () => writeFileSafely(join(folder, id), large.name),
  () => library.save(large, null),
  () => library.save(large, null, id),
  () => library.rename(id, large.name),
]) {
  outcomes.push(await act().then(() => 'saved', String));
}
const intact = readFileSync(join(folder, id), 'utf8') === TEXT;
const listed = (await library.list()).length;
console.log(JSON.stringify({ outcomes, intact, listed, files: readdirSync(folder).length }));
