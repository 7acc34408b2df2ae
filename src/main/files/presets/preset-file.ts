import { open, stat, type FileHandle } from 'node:fs/promises';
import { basename } from 'node:path';
import { InputError } from '../../../core/input-error.ts';
import { mentionsPreset } from '../../../core/presets/find-preset.ts';
import { MAX_PRESET_BYTES, TOO_LARGE } from '../../../core/presets/format.ts';
import { isPng, presetTextIn } from '../../../core/presets/png-preset.ts';
import { looksLikePreset, parsePreset, type Preset } from '../../../core/presets/preset.ts';
import { fileError } from '../storage/file-error.ts';
import { encodingOf, exactText, roughText } from './preset-text.ts';

/** Room for the largest export, 8192 pixels a side, even if it does not compress at all. */
export const MAX_PICTURE_BYTES = 320 * 2 ** 20;
const SNIFF_BYTES = 64 * 1024;

async function withFile<Result>(
  path: string,
  work: (file: FileHandle) => Promise<Result>,
): Promise<Result> {
  const file = await open(path, 'r');
  return work(file).finally(() => file.close());
}

/** With no position it reads on from the last place, as a pipe needs. */
async function readSome(file: FileHandle, most: number, position?: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(most), 0, most, position);
  return buffer.subarray(0, bytesRead);
}

async function readWithinLimit(file: FileHandle): Promise<Uint8Array> {
  const { size } = await file.stat();
  const parts: Buffer[] = [];
  for (let total = 0; ;) {
    const part = await readSome(file, total < SNIFF_BYTES ? SNIFF_BYTES : 16 * SNIFF_BYTES);
    if (part.length === 0) return Buffer.concat(parts);
    parts.push(part);
    total += part.length;
    const known = Math.max(size, total);
    if (!isPng(parts[0]) && known > MAX_PRESET_BYTES) throw new InputError(TOO_LARGE);
    if (known > MAX_PICTURE_BYTES) {
      throw new InputError(`A picture can be at most ${MAX_PICTURE_BYTES / 2 ** 20} MiB.`);
    }
  }
}

function naming(path: string, error: unknown): InputError {
  if (error instanceof InputError) return new InputError(`${basename(path)}: ${error.message}`);
  return fileError(error, 'read', path);
}

export async function readPresetBytes(path: string): Promise<Uint8Array> {
  try {
    return await withFile(path, readWithinLimit);
  } catch (error) {
    throw naming(path, error);
  }
}

/** `path` only names the file in messages. */
export function presetFromBytes(bytes: Uint8Array, path: string): Preset {
  try {
    const text = isPng(bytes) ? presetTextIn(bytes) : exactText(bytes);
    if (text !== null) return parsePreset(text);
    throw new InputError(
      'This picture carries no preset. Only a PNG that Scene Inspector saved does, ' +
        'and chat programs and picture editors often strip it.',
    );
  } catch (error) {
    throw naming(path, error);
  }
}

/** JSON, or a PNG that carries a preset. */
export async function readPresetFile(path: string): Promise<Preset> {
  return presetFromBytes(await readPresetBytes(path), path);
}

async function sniff(file: FileHandle, size: number): Promise<boolean> {
  const head = await readSome(file, SNIFF_BYTES, 0);
  if (isPng(head)) return true;
  if (size <= SNIFF_BYTES) return looksLikePreset(roughText(head));
  // Only an embedded model is long, so in any order of fields one of the ends shows a preset.
  const tail = await readSome(file, SNIFF_BYTES, size - SNIFF_BYTES + (size % 2));
  if (![head, tail].some((end) => mentionsPreset(roughText(end, encodingOf(head))))) return false;
  return looksLikePreset(roughText(await readSome(file, Math.min(size, MAX_PRESET_BYTES), 0)));
}

/**
 * True for every PNG, and for damaged and newer presets, so that they get a preset's message.
 * False for what cannot be read, and for a pipe, which a look would use up.
 */
export async function isPresetFile(path: string): Promise<boolean> {
  try {
    const stats = await stat(path);
    return stats.isFile() && (await withFile(path, (file) => sniff(file, stats.size)));
  } catch {
    return false;
  }
}
