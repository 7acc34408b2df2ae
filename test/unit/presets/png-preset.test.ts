import { deflateSync, gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import { isPng, presetTextIn, withPreset } from '../../../src/core/presets/png-preset.ts';
import { picture, TEXT } from './samples.ts';

const PLAIN = picture(7);
const KEYWORD = 'scene-inspector-preset\0';
const HEADER_END = 33;

/** Built without the code under test: gzip ends in the same CRC-32 that PNG uses. */
function chunk(type: string, ...parts: (string | Buffer)[]): Buffer {
  const body = Buffer.concat([type, ...parts].map((part) => Buffer.from(part)));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(body.length - 4);
  return Buffer.concat([length, body, gzipSync(body).subarray(-8, -4).reverse()]);
}

const inserted = (at: number, extra: Buffer) =>
  Buffer.concat([PLAIN.subarray(0, at), extra, PLAIN.subarray(at)]);

test('writes one iTXt chunk after the header and leaves the pixels alone', () => {
  const png = Buffer.from(withPreset(withPreset(PLAIN, 'old'), TEXT));
  expect(png).toEqual(inserted(HEADER_END, chunk('iTXt', KEYWORD, '\0\0\0\0', TEXT)));
  expect(PNG.sync.read(png).data).toEqual(Buffer.alloc(48, 7));
});

test('writes ASCII as tEXt', () => {
  const expected = inserted(HEADER_END, chunk('tEXt', KEYWORD, '{}'));
  expect(Buffer.from(withPreset(withPreset(PLAIN, TEXT), '{}'))).toEqual(expected);
});

test.each([
  chunk('iTXt', KEYWORD, '\0\0en\0Preset\0', TEXT),
  chunk('iTXt', KEYWORD, '\x01\0\0\0', deflateSync(TEXT)),
  chunk('zTXt', KEYWORD, '\0', deflateSync(TEXT)),
  chunk('tEXt', KEYWORD, TEXT),
  chunk('tEXt', KEYWORD, Buffer.from(TEXT, 'latin1')),
])('%#: reads the text as other programs save it again', (extra) => {
  expect(presetTextIn(inserted(-12, extra))).toBe(TEXT);
});

test('finds nothing where there is nothing', () => {
  expect(presetTextIn(PLAIN)).toBeNull();
  expect(presetTextIn(inserted(HEADER_END, chunk('tEXt', 'Comment\0', TEXT)))).toBeNull();
  expect(presetTextIn(Buffer.from(TEXT))).toBeNull();
  expect([PLAIN, PLAIN.subarray(0, 7), Buffer.from(TEXT)].map(isPng)).toEqual([true, false, false]);
});

test('a changed digit or a cut is noticed', () => {
  const png = Buffer.from(withPreset(PLAIN, TEXT));
  expect(() => presetTextIn(png.subarray(0, 200))).toThrow('damaged');
  png.write('3', png.indexOf('2.5'));
  expect(() => presetTextIn(png)).toThrow('damaged');
  expect(() => presetTextIn(inserted(-12, chunk('zTXt', KEYWORD, '\0junk, not zlib')))).toThrow(
    'damaged',
  );
  expect(() => withPreset(PLAIN.subarray(0, 50), TEXT)).toThrow('not a whole PNG');
});

test('text that unpacks past the limit is refused', () => {
  const packed = chunk('zTXt', KEYWORD, '\0', deflateSync(Buffer.alloc(2 ** 25, ' ')));
  expect(() => presetTextIn(inserted(-12, packed))).toThrow('at most 16 MiB');
});
