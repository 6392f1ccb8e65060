// To thwart fingerprinting, some browsers answer with noise when a canvas is read.

import type { Size } from "../workers/protocol";

let verdict: boolean | undefined;

/** Whether a canvas gives back the pixels that were put on it. It works in a worker too. */
export function readsBack(): boolean {
  verdict ??= probe();
  return verdict;
}

function probe(): boolean {
  const side = 32;
  const pattern = Uint8ClampedArray.from({ length: 4 * side * side }, (_, i) => (i % 4 === 3 ? 255 : (i * 37) % 251));
  try {
    const context = new OffscreenCanvas(side, side).getContext("2d", { willReadFrequently: true });
    context?.putImageData(new ImageData(pattern, side), 0, 0);
    return context?.getImageData(0, 0, side, side).data.every((value, i) => value === pattern[i]) ?? false;
  } catch {
    return false;
  }
}

/** The pixels of the pictures on show, where they can't be read back. */
export const knownPixels = new WeakMap<CanvasImageSource, ImageData>();

/** Scales pixels to a size. Each new one is the mean of those that it covers, weighted by their alpha. */
export function scaledPixels(
  from: Size & { data: Uint8Array | Uint8ClampedArray },
  { width, height }: Size,
): ImageData {
  const to = new ImageData(width, height);
  const edge = (i: number, length: number, whole: number): number => Math.floor((i * whole) / length);
  for (let y = 0, at = 0; y < height; y++) {
    const top = edge(y, height, from.height);
    const bottom = Math.max(top + 1, edge(y + 1, height, from.height));
    for (let x = 0; x < width; x++, at += 4) {
      const left = edge(x, width, from.width);
      const right = Math.max(left + 1, edge(x + 1, width, from.width));
      let red = 0;
      let green = 0;
      let blue = 0;
      let alpha = 0;
      for (let row = top * from.width; row < bottom * from.width; row += from.width) {
        for (let i = 4 * (row + left); i < 4 * (row + right); i += 4) {
          const weight = from.data[i + 3] as number;
          red += weight * (from.data[i] as number);
          green += weight * (from.data[i + 1] as number);
          blue += weight * (from.data[i + 2] as number);
          alpha += weight;
        }
      }
      to.data[at] = red / alpha;
      to.data[at + 1] = green / alpha;
      to.data[at + 2] = blue / alpha;
      to.data[at + 3] = alpha / ((bottom - top) * (right - left));
    }
  }
  return to;
}

/** A size at a scale, but never enlarged. */
export function reduced({ width, height }: Size, scale: number): Size {
  const shrink = (length: number): number => Math.max(1, Math.round(length * Math.min(1, scale)));
  return { width: shrink(width), height: shrink(height) };
}
