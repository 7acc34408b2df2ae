import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { fileError } from './file-error.ts';

/** SHA-256 in hexadecimal, streamed so that a large model is never held whole. */
export async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  try {
    for await (const part of createReadStream(path, { highWaterMark: 2 ** 20 })) hash.update(part);
  } catch (error) {
    throw fileError(error, 'read', path);
  }
  return hash.digest('hex');
}
