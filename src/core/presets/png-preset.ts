import { Unzlib } from 'fflate';
import { InputError } from '../input-error.ts';
import { MAX_PRESET_BYTES, PRESET_FORMAT, TOO_LARGE } from './format.ts';
import { chunksOf, encodeChunk, isIntact, isPng, type Chunk } from './png-chunks.ts';

export { isPng };

const KEYWORD = new TextEncoder().encode(`${PRESET_FORMAT}\0`);
const DAMAGED = "The picture's preset is damaged.";
/** Small steps, so that text which swells past the limit is stopped early. */
const INFLATE_STEP = 4096;

// Picture editors and optimisers may save the text again as any of the three.
function holdsPreset({ type, data }: Chunk): boolean {
  return ['iTXt', 'tEXt', 'zTXt'].includes(type) && KEYWORD.every((byte, at) => data[at] === byte);
}

function joined(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let at = 0;
  for (const part of parts) {
    whole.set(part, at);
    at += part.length;
  }
  return whole;
}

function inflated(packed: Uint8Array): Uint8Array {
  const parts: Uint8Array[] = [];
  let size = 0;
  const stream = new Unzlib((part) => {
    parts.push(part);
    size += part.length;
  });
  try {
    for (let at = 0; at < packed.length && size <= MAX_PRESET_BYTES; at += INFLATE_STEP) {
      stream.push(packed.subarray(at, at + INFLATE_STEP), at + INFLATE_STEP >= packed.length);
    }
  } catch {
    throw new InputError(DAMAGED);
  }
  return joined(parts);
}

function textBytes({ type, data }: Chunk): Uint8Array {
  const body = data.subarray(KEYWORD.length);
  if (type === 'tEXt') return body;
  if (type === 'zTXt') return inflated(body.subarray(1));
  // iTXt: a compression flag and method, then a language and a translated keyword, each ending in 0.
  const text = body.subarray(body.indexOf(0, body.indexOf(0, 2) + 1) + 1);
  return body[0] ? inflated(text) : text;
}

/** Null when the picture carries no preset. */
export function presetTextIn(png: Uint8Array): string | null {
  if (!isPng(png)) return null;
  for (const chunk of chunksOf(png)) {
    if (!holdsPreset(chunk)) continue;
    // The chunk's own heading takes a few bytes besides the text.
    if (chunk.data.length > MAX_PRESET_BYTES + 1024) throw new InputError(TOO_LARGE);
    if (!isIntact(png, chunk)) throw new InputError(DAMAGED);
    const bytes = textBytes(chunk);
    if (bytes.length > MAX_PRESET_BYTES) throw new InputError(TOO_LARGE);
    try {
      return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    } catch {
      if (chunk.type === 'iTXt') throw new InputError(DAMAGED);
      return new TextDecoder('latin1').decode(bytes);
    }
  }
  return null;
}

/** tEXt wherever the text is ASCII, since ImageMagick 6 keeps that and drops iTXt. */
function textChunk(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length === text.length) return encodeChunk('tEXt', joined([KEYWORD, bytes]));
  const uncompressedInNoLanguage = new Uint8Array(4);
  return encodeChunk('iTXt', joined([KEYWORD, uncompressedInNoLanguage, bytes]));
}

/** The same pixels, with this preset in place of any that the picture had. */
export function withPreset(png: Uint8Array, text: string): Uint8Array {
  const chunks = isPng(png) ? [...chunksOf(png)] : [];
  if (chunks[0]?.type !== 'IHDR' || chunks.at(-1)?.type !== 'IEND') {
    throw new InputError('The picture is not a whole PNG.');
  }
  const rest = chunks.slice(1).filter((chunk) => !holdsPreset(chunk));
  return joined([
    png.subarray(0, chunks[0].end),
    textChunk(text),
    ...rest.map(({ start, end }) => png.subarray(start, end)),
  ]);
}
