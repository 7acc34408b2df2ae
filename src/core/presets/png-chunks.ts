const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
/** A chunk's length, type and checksum take four bytes each. */
const FRAME = 12;

export interface Chunk {
  readonly type: string;
  readonly start: number;
  /** Past the end of the picture when the chunk is cut short. */
  readonly end: number;
  readonly data: Uint8Array;
}

const CRC_TABLE = Uint32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? 0xedb88320 ^ (crc >>> 1) : crc >>> 1;
  return crc;
});

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (let at = 0; at < bytes.length; at++) crc = CRC_TABLE[(crc ^ bytes[at]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

const viewOf = ({ buffer, byteOffset, byteLength }: Uint8Array): DataView =>
  new DataView(buffer, byteOffset, byteLength);

export function isPng(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, at) => bytes[at] === byte);
}

export function* chunksOf(png: Uint8Array): Generator<Chunk> {
  const view = viewOf(png);
  for (let start = SIGNATURE.length; start + FRAME <= png.length;) {
    const type = String.fromCharCode(...png.subarray(start + 4, start + 8));
    if (!/^[a-z]{4}$/i.test(type)) return;
    const end = start + FRAME + view.getUint32(start);
    yield { type, start, end, data: png.subarray(start + 8, end - 4) };
    if (type === 'IEND') return;
    start = end;
  }
}

export function isIntact(png: Uint8Array, { start, end }: Chunk): boolean {
  if (end > png.length) return false;
  return crc32(png.subarray(start + 4, end - 4)) === viewOf(png).getUint32(end - 4);
}

export function encodeChunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + FRAME);
  viewOf(bytes).setUint32(0, data.length);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  viewOf(bytes).setUint32(bytes.length - 4, crc32(bytes.subarray(4, -4)));
  return bytes;
}
