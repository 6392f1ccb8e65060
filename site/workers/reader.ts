// Turns a picture's file into pixels, with the browser's decoder where it has one.

import type { Decoded } from "./decoder";
import type { Size, Source } from "./protocol";

/** The side of the canvas that pixels are read through. Every phone allows it. */
const windowSide = 2048;

/**
 * Reads a picture at a size into RGBA rows, and returns it as a bitmap too. `rows` gives the
 * destination, which may move while this waits.
 */
export async function readPicture(
  source: Source,
  size: Size,
  plainPNG: boolean,
  rows: () => Uint8Array,
): Promise<ImageBitmap> {
  const fits = ({ width, height }: Size): boolean => width === size.width && height === size.height;
  const untyped = source.blob.slice(); // The content decides the format.
  // A browser obeys a PNG's gamma note, which the command line ignores; only a profile counts in both.
  let bitmap = await createImageBitmap(untyped, { colorSpaceConversion: plainPNG ? "none" : "default" }).catch(
    () => undefined,
  );
  let exact = bitmap ? undefined : await decodeInGo(source);
  bitmap ??= await createImageBitmap(exact as ImageData);
  if (!fits(bitmap)) {
    const whole = bitmap;
    bitmap = await resized(whole, size);
    whole.close();
    copyPixels(bitmap, rows());
    return bitmap;
  }
  // A canvas multiplies colours by their alpha, and so rounds those of a translucent picture.
  if (!exact && !copyPixels(bitmap, rows()) && plainPNG) exact = await decodeInGo(source).catch(() => undefined);
  if (exact && fits(exact)) rows().set(exact.data);
  return bitmap;
}

function resized(bitmap: ImageBitmap, { width, height }: Size): Promise<ImageBitmap> {
  return createImageBitmap(bitmap, { resizeWidth: width, resizeHeight: height, resizeQuality: "high" });
}

/** Returns the picture itself if it is within the side, or else a smaller copy. */
export async function stillOf(bitmap: ImageBitmap, side: number): Promise<ImageBitmap> {
  const scale = side / Math.max(bitmap.width, bitmap.height);
  if (scale >= 1) return bitmap;
  const shrink = (length: number): number => Math.max(1, Math.round(length * scale));
  return resized(bitmap, { width: shrink(bitmap.width), height: shrink(bitmap.height) });
}

/** Copies a picture as RGBA rows, and says whether it is opaque. */
function copyPixels(bitmap: ImageBitmap, into: Uint8Array): boolean {
  const { width, height } = bitmap;
  const canvas = new OffscreenCanvas(Math.min(width, windowSide), Math.min(height, windowSide));
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new RangeError("out of memory for a canvas");
  context.globalCompositeOperation = "copy";
  let opaque = true;
  for (let top = 0; top < height; top += windowSide) {
    for (let left = 0; left < width; left += windowSide) {
      context.drawImage(bitmap, -left, -top);
      const part = context.getImageData(0, 0, Math.min(windowSide, width - left), Math.min(windowSide, height - top));
      const row = 4 * part.width;
      for (let y = 0; y < part.height; y++)
        into.set(part.data.subarray(y * row, (y + 1) * row), 4 * ((top + y) * width + left));
      opaque &&= isOpaque(part.data);
    }
  }
  canvas.width = 0;
  return opaque;
}

function isOpaque(pixels: Uint8ClampedArray): boolean {
  for (let alpha = 3; alpha < pixels.length; alpha += 4) if (pixels[alpha] !== 255) return false;
  return true;
}

/** The decoder gets a worker of its own, since only a worker's end gives its memory back. */
async function decodeInGo(source: Source): Promise<ImageData> {
  const worker = new Worker(new URL("decoder.js", import.meta.url), { type: "module" });
  const decoded = await new Promise<Decoded>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Decoded>) => resolve(data);
    worker.onerror = () =>
      resolve({ error: `${source.name} needs a decoder whose download failed; check your connection.` });
    worker.postMessage(source);
  });
  worker.terminate();
  if ("pixels" in decoded) return new ImageData(new Uint8ClampedArray(decoded.pixels), decoded.width, decoded.height);
  throw new Error("error" in decoded ? decoded.error : `${source.name} is too large to decode here; save it as JPEG`);
}
