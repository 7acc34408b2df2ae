/** x, y and z. The style sheet's --x, --y and --z are set from these. */
export const AXIS_COLORS = ['#f0616d', '#6fcf6a', '#5b9dff'] as const;

export const BACK_FACE_COLOR = '#d94dbf';

export type Rgb = readonly [number, number, number];

/** `#rrggbb` to three numbers from 0 to 1. */
export function toRgb(hex: string): Rgb {
  const channel = (at: number): number => parseInt(hex.slice(at, at + 2), 16) / 255;
  return [channel(1), channel(3), channel(5)];
}

export function isLight(hex: string): boolean {
  const [red, green, blue] = toRgb(hex);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 0.55;
}
