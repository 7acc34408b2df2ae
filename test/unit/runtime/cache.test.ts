import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addToCache } from '../../../src/runtime/cache.ts';
import { scratchMachine } from './scratch-machine.ts';

const machine = scratchMachine();
const isWhole = (folder: string) => existsSync(join(folder, 'file'));
const content = () => readFileSync(join(machine.cache, 'thing/file'), 'utf8');
const writing = (text: string) => async (work: string) => {
  mkdirSync(join(work, 'kept'));
  writeFileSync(join(work, 'kept/file'), text);
  return join(work, 'kept');
};

test('a run that is overtaken keeps the winner’s folder and does not fail', async () => {
  const overtaken = async (work: string) => {
    const kept = await writing('slow')(work);
    await addToCache('thing', writing('quick'), isWhole);
    expect(isWhole(kept)).toBe(true);
    return kept;
  };
  await addToCache('thing', overtaken, isWhole);
  expect(content()).toBe('quick');
  expect(readdirSync(machine.cache)).toEqual(['thing']);
});

test('a failed run leaves nothing', async () => {
  const failing = async (work: string) => {
    await writing('half')(work);
    throw new Error('cut off');
  };
  await expect(addToCache('thing', failing, isWhole)).rejects.toThrow('cut off');
  expect(readdirSync(machine.cache)).toEqual([]);
});

test('what a killed run left is never used, and the next run clears it away', async () => {
  const module = new URL('../../../src/runtime/cache.ts', import.meta.url).href;
  const script = `import { addToCache } from ${JSON.stringify(module)};
    await addToCache('thing', () => process.kill(process.pid, 'SIGKILL'), () => false);`;
  spawnSync(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script]);
  expect(readdirSync(machine.cache)).toEqual([expect.stringMatching(/^partial-/)]);
  await addToCache('thing', writing('whole'), isWhole);
  expect(readdirSync(machine.cache)).toEqual(['thing']);
});

test('a damaged folder is replaced', async () => {
  machine.write('scene-inspector/thing/leftover', '');
  await addToCache('thing', writing('whole'), isWhole);
  expect(readdirSync(join(machine.cache, 'thing'))).toEqual(['file']);
});
