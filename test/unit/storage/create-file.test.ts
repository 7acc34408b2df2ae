import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { createFile } from '../../../src/main/files/storage/create-file.ts';
import { scratch } from './scratch.ts';

// As on a memory stick formatted with FAT.
vi.mock('node:fs/promises', async (original) => ({
  ...(await original<object>()),
  link: () => Promise.reject(Object.assign(new Error('No hard links.'), { code: 'EPERM' })),
}));

test('overwrites nothing on a disk without hard links', async () => {
  const folder = scratch();
  const texts = ['a', 'b', 'c', 'd'];
  const names = await Promise.all(texts.map((text) => createFile(folder, String, text)));
  expect(names.map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(texts);
  expect(readdirSync(folder).sort()).toEqual(['1', '2', '3', '4']);
});
