// Copies a bitmap's pixels into a program's memory.

/** The side of the canvas that pixels are read through. Every phone allows it. */
const windowSide = 2048;

/** Gives the destination, which may move while a copy waits. */
export type Rows = () => Uint8Array;

/** Copies a picture as RGBA rows in sRGB, and says whether it is opaque. */
export async function copyPixels(bitmap: ImageBitmap, rows: Rows): Promise<boolean> {
  if (await copyDirectly(bitmap, rows).catch(() => false)) return true;
  copyThroughCanvas(bitmap, rows());
  return isOpaque(wordsOf(rows()));
}

/**
 * Spares the canvas and its two copies. It succeeds where the browser has video frames, and the
 * picture is opaque, upright and in sRGB.
 */
async function copyDirectly(bitmap: ImageBitmap, rows: Rows): Promise<boolean> {
  const frame = new VideoFrame(bitmap, { timestamp: 0 });
  try {
    if (!isAsShown(frame) || frame.allocationSize() !== rows().length) return false;
    await frame.copyTo(rows());
    const words = wordsOf(rows());
    if (frame.format?.startsWith("BGR")) swapRedAndBlue(words);
    return isOpaque(words);
  } finally {
    frame.close();
  }
}

/** A frame only notes its turn and its colours. A browser that has no such note gives no answer. */
function isAsShown({
  format,
  colorSpace,
  rotation,
  flip,
}: VideoFrame & { rotation?: number; flip?: boolean }): boolean {
  const isSRGB = colorSpace.primaries === "bt709" && colorSpace.transfer === "iec61966-2-1";
  return isSRGB && /^(RGB|BGR)/.test(format ?? "") && rotation === 0 && flip === false;
}

function copyThroughCanvas(bitmap: ImageBitmap, into: Uint8Array): void {
  const { width, height } = bitmap;
  const canvas = new OffscreenCanvas(Math.min(width, windowSide), Math.min(height, windowSide));
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new RangeError("out of memory for a canvas");
  context.globalCompositeOperation = "copy";
  for (let top = 0; top < height; top += windowSide) {
    for (let left = 0; left < width; left += windowSide) {
      context.drawImage(bitmap, -left, -top);
      const part = context.getImageData(0, 0, Math.min(windowSide, width - left), Math.min(windowSide, height - top));
      const row = 4 * part.width;
      for (let y = 0; y < part.height; y++)
        into.set(part.data.subarray(y * row, (y + 1) * row), 4 * ((top + y) * width + left));
    }
  }
  canvas.width = 0;
}

function wordsOf({ buffer, byteOffset, length }: Uint8Array): Int32Array {
  return new Int32Array(buffer, byteOffset, length / 4);
}

function swapRedAndBlue(words: Int32Array): void {
  for (let i = 0; i < words.length; i++) {
    const pixel = words[i] as number;
    words[i] = (pixel & 0xff00ff00) | ((pixel & 255) << 16) | ((pixel >> 16) & 255);
  }
}

function isOpaque(words: Int32Array): boolean {
  let all = -1;
  for (let i = 0; i < words.length; i++) all &= words[i] as number;
  return all >>> 24 === 255;
}
