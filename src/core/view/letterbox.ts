export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Size {
  readonly x: number;
  readonly y: number;
}

/** The largest centred rectangle of whole pixels with this aspect; y runs down from the top. */
export function letterbox(size: Size, aspect: number): Rectangle {
  const width = Math.max(1, Math.min(size.width, Math.round(size.height * aspect)));
  const height = Math.max(1, Math.min(size.height, Math.round(size.width / aspect)));
  return { x: (size.width - width) >> 1, y: (size.height - height) >> 1, width, height };
}

/** From normalised device coordinates to pixels, measured from the top left corner. */
export function toPixel(x: number, y: number, { width, height }: Size): [number, number] {
  return [((x + 1) / 2) * width, ((1 - y) / 2) * height];
}
