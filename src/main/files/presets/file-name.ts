import type { NameSeries } from '../storage/create-file.ts';

/** A letter takes up to four bytes, and most disks allow 255 in a name. */
const MAX_LETTERS = 48;
const EXTENSION = /(?:\.preset)?\.[^.]{1,5}$/i;

/** Windows takes these for devices, in any folder and with any extension. */
export const DEVICE_NAME = /^(?:con|conin\$|conout\$|prn|aux|nul|(?:com|lpt)[\d¹²³]) *(?:\.|$)/i;

export function withoutExtension(fileName: string): string {
  return fileName.replace(EXTENSION, '') || fileName;
}

/** `a.png`, `a-2.png`, `a-3.png`… */
export function numberedNames(fileName: string): NameSeries {
  const stem = withoutExtension(fileName);
  return (attempt) =>
    attempt === 1 ? fileName : `${stem}-${attempt}${fileName.slice(stem.length)}`;
}

/** Valid on every platform, and in lower case so that a folder can move to a disk that ignores case. */
export function presetFileName(name: string | null): string {
  const plain = (name ?? '').slice(0, 1000).normalize('NFKC').toLowerCase();
  const words = plain.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*/gu) ?? ['view'];
  const stem = [...words.join('-')].slice(0, MAX_LETTERS).join('').replace(/-$/, '');
  return `${DEVICE_NAME.test(stem) ? `${stem}-view` : stem}.preset.json`;
}
