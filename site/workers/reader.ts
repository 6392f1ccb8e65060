// Turns a picture's file into pixels, with the browser's decoder where it has one.

import type { Decoded } from "./decoder";
import { copyPixels, type Rows } from "./pixels";
import type { Size, Source } from "./protocol";

/** Reads a picture at a size into RGBA rows, and returns it as a bitmap too. */
export async function readPicture(source: Source, size: Size, plainPNG: boolean, rows: Rows): Promise<ImageBitmap> {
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
    await copyPixels(bitmap, rows);
    return bitmap;
  }
  // A canvas multiplies colours by their alpha, and so rounds those of a translucent picture.
  if (!exact && !(await copyPixels(bitmap, rows)) && plainPNG) exact = await decodeInGo(source).catch(() => undefined);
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
