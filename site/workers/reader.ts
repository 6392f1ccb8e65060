// Turns a picture's file into pixels, with the browser's decoder where that can be trusted.

import { readsBack, reduced, scaledPixels } from "../shell/readback";
import type { Decoded, Order } from "./decoder";
import { explainMissing } from "./download";
import { copyPixels, type Rows } from "./pixels";
import type { ShownCopy, Size, Source } from "./protocol";

/** The values of Go's picture.Reader. */
const readers = { browser: 0, browserAsStored: 1, decoder: 2 };

/** How to read a file: who does it, the size that its header gives, and the size that is wanted. */
export interface Reading {
  reader: number;
  whole: Size;
  size: Size;
}

/** Reads a picture into RGBA rows. It returns a bitmap too if the browser read it. */
export async function readPicture(source: Source, reading: Reading, rows: Rows): Promise<ImageBitmap | undefined> {
  const { reader, whole, size } = reading;
  let bitmap = await decodeInBrowser(source, reading);
  if (!bitmap) {
    const pixels = await decodeInGo({ source, size });
    rows().set(pixels);
  } else if (!equal(whole, size)) {
    const large = bitmap;
    bitmap = await resized(large, size);
    large.close();
    await copyPixels(bitmap, rows);
  } else if (!(await copyPixels(bitmap, rows)) && reader === readers.browserAsStored) {
    // A canvas multiplies colours by their alpha, and so rounds those of a translucent picture.
    const exact = await decodeInGo({ source, size }).catch(() => undefined);
    if (exact) rows().set(exact);
  }
  return bitmap;
}

/** A picture of another size than the header's is not the one that the command line reads. */
async function decodeInBrowser({ blob }: Source, { reader, whole }: Reading): Promise<ImageBitmap | undefined> {
  if (reader === readers.decoder || !readsBack()) return undefined;
  const colorSpaceConversion = reader === readers.browserAsStored ? "none" : "default";
  const untyped = blob.slice(); // The content decides the format.
  const bitmap = await createImageBitmap(untyped, { colorSpaceConversion }).catch(() => undefined);
  if (!bitmap || equal(bitmap, whole)) return bitmap;
  bitmap.close();
  return undefined;
}

function equal(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Returns a picture that has been read, within a side. It has its pixels beside it if they can't be read back. */
export async function stillOf(
  read: ImageBitmap | undefined,
  rows: Rows,
  whole: Size,
  side: number,
): Promise<ShownCopy> {
  const size = reduced(whole, side / Math.max(whole.width, whole.height));
  if (read) return { bitmap: equal(size, whole) ? read : await resized(read, size) };
  const pixels = scaledPixels({ ...whole, data: rows() }, size);
  return { bitmap: await createImageBitmap(pixels), pixels: readsBack() ? undefined : pixels };
}

function resized(bitmap: ImageBitmap, { width, height }: Size): Promise<ImageBitmap> {
  return createImageBitmap(bitmap, { resizeWidth: width, resizeHeight: height, resizeQuality: "high" });
}

/** The decoder gets a worker of its own, since only a worker's end gives its memory back. */
async function decodeInGo(order: Order): Promise<Uint8Array> {
  const { name } = order.source;
  const worker = new Worker(new URL("decoder.js", import.meta.url), { type: "module" });
  const decoded = await new Promise<Decoded>((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Decoded>) => resolve(data);
    worker.onerror = async (event): Promise<void> => {
      event.preventDefault();
      resolve({ error: `${name} can't be read. ${await explainMissing("decoder.js")}` });
    };
    worker.postMessage(order);
  });
  worker.terminate();
  if ("pixels" in decoded) return new Uint8Array(decoded.pixels);
  throw new Error("error" in decoded ? decoded.error : `${name} is too large to decode here; save it as JPEG`);
}
