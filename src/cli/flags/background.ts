import COLOURS from 'color-name';
import { UsageError } from '../command.ts';

/** A CSS name or hex colour as `#rrggbb`, or `transparent`. The # is optional: shells eat it. */
export function parseBackground(text: string): string {
  const colour = text.toLowerCase();
  if (colour === 'transparent') return colour;
  const named = Object.entries(COLOURS).find(([name]) => name === colour)?.[1];
  if (named) return `#${named.map((part) => part.toString(16).padStart(2, '0')).join('')}`;
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/.exec(colour)?.[1];
  if (!digits) {
    throw new UsageError(
      `--background must be a CSS colour name, a hex colour such as #1c1d22, or transparent, but it is "${text}".`,
    );
  }
  const long = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  const alpha = long.slice(6) || 'ff';
  if (alpha === 'ff') return `#${long.slice(0, 6)}`;
  if (alpha === '00') return 'transparent';
  throw new UsageError(`--background must be opaque or transparent, but "${text}" is in between.`);
}
