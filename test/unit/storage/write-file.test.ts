import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { InputError } from '../../../src/core/input-error.ts';
import { hashFile } from '../../../src/main/files/storage/hash-file.ts';
import { writeFileSafely } from '../../../src/main/files/storage/write-file.ts';
import { CAN_LINK, scratch } from './scratch.ts';

const POSIX = process.platform !== 'win32';
let folder: string;
let path: string;
const text = () => fs.readFileSync(path, 'utf8');

beforeEach(() => {
  folder = scratch();
  path = join(folder, 'a.json');
});

test('creates and replaces, and leaves nothing else', async () => {
  await writeFileSafely(path, 'é, the longer one');
  expect(text()).toBe('é, the longer one');
  await writeFileSafely(path, Uint8Array.of(64, 65, 66).subarray(1));
  expect(text()).toBe('AB');
  expect(fs.readdirSync(folder)).toEqual(['a.json']);
});

test('the write asked for last wins', async () => {
  await Promise.all([writeFileSafely(path, 'x'.repeat(1e7)), writeFileSafely(path, 'last')]);
  expect(text().slice(0, 9)).toBe('last');
});

test.runIf(POSIX)('keeps the mode, and takes the longest name', async () => {
  path = join(folder, 'n'.repeat(255));
  fs.writeFileSync(path, 'old', { mode: 0o600 });
  await writeFileSafely(path, 'new');
  expect([text(), fs.statSync(path).mode & 0o777]).toEqual(['new', 0o600]);
});

test('creates no folder, and replaces none', async () => {
  const refusal = writeFileSafely(join(folder, 'gone', 'a.json'), '');
  await expect(refusal).rejects.toBeInstanceOf(InputError);
  await expect(refusal).rejects.toThrow('Cannot write a.json: its folder does not exist.');
  await expect(writeFileSafely(join(folder, 'gone/'), '')).rejects.toThrow('no such folder');
  await expect(writeFileSafely(folder, '')).rejects.toThrow('it is a folder');
  expect(fs.readdirSync(folder)).toEqual([]);
});

test('leaves a read-only file alone, also as root', async () => {
  fs.writeFileSync(path, 'old', { mode: 0o444 });
  await expect(writeFileSafely(path, 'new')).rejects.toThrow('the file is read-only');
  expect(text()).toBe('old');
});

test.runIf(CAN_LINK)('writes through a link, also one that leads nowhere yet', async () => {
  const link = join(folder, 'link');
  fs.symlinkSync('a.json', link);
  for (const data of ['first', 'second']) {
    await writeFileSafely(link, data);
    expect([text(), fs.lstatSync(link).isSymbolicLink()]).toEqual([data, true]);
  }
  fs.symlinkSync('loop', join(folder, 'loop'));
  await expect(writeFileSafely(join(folder, 'loop'), '')).rejects.toThrow('in a circle');
});

test.runIf(fs.existsSync('/dev/full'))('a full device stays a device', async () => {
  await expect(writeFileSafely('/dev/full', 'x')).rejects.toThrow('the disk is full');
  expect(fs.statSync('/dev/full').isCharacterDevice()).toBe(true);
});

test.runIf(POSIX)('writes into a pipe, but does not wait for a reader', async () => {
  execFileSync('mkfifo', [path]);
  await expect(writeFileSafely(path, 'x')).rejects.toThrow('nothing is at its other end');
  const reader = fs.openSync(path, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  await writeFileSafely(path, 'through');
  expect(fs.readFileSync(reader, 'utf8')).toBe('through');
  fs.closeSync(reader);
});

test('hashes as the SHA-256 standard says', async () => {
  await expect(hashFile(path)).rejects.toThrow('Cannot read a.json: there is no such file.');
  fs.writeFileSync(path, 'a'.repeat(1e6));
  expect(await hashFile(path)).toBe(
    'cdc76e5c9914fb9281a1c7e284d73e67f1809a48a497200e046d39ccc7112cd0',
  );
});
