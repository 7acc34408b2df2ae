import { InputError } from '../../../core/input-error.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** By the byte-order mark, or by the zero byte that UTF-16 gives a preset's first character. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) return 'utf-16be';
  return 'utf-8';
}

/** For telling what a file is. Zeros are dropped, so that UTF-32 is recognised, and then refused. */
export function roughText(bytes: Uint8Array, encoding = encodingOf(bytes)): string {
  return new TextDecoder(encoding).decode(bytes).replaceAll('\0', '');
}

/** A code page cannot be told from its bytes, and a wrong guess would change names and paths. */
export function exactText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const refusal = (where: string): InputError =>
    new InputError(`${where} is not UTF-8 or UTF-16 text. Save the preset as UTF-8.`);
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const [sound] = roughText(bytes).split('\ufffd', 1);
    throw refusal(`Line ${sound.split('\n').length}`);
  }
  if (text.slice(0, 2).includes('\0')) throw refusal('The file');
  return text;
}
