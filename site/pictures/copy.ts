import { shrunk } from "../shell/canvas";
import { knownPixels, reduced, scaledPixels } from "../shell/readback";
import type { Bridge } from "../workers/bridge";

/** Of a lossy copy. Less gives a shorter link, and blocks in the result. */
const quality = 0.7;

/** Makes a file of a picture on show, at a scale. One that is not `exact` may be lossy. */
export async function smallCopy(bridge: Bridge, still: ImageBitmap, scale: number, exact = false): Promise<Blob> {
  const known = knownPixels.get(still);
  if (known) return encodeInGo(bridge, scaledPixels(known, reduced(known, scale)), exact);
  const context = shrunk(still, scale);
  // A browser without WebP gives a PNG instead.
  const file = await encode(context.canvas, "image/webp", exact ? 1 : quality);
  if (file.type === "image/webp" || exact) return file;
  const pixels = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  return isOpaque(pixels) ? encode(context.canvas, "image/jpeg", quality) : file;
}

function isOpaque({ data }: ImageData): boolean {
  return data.every((value, i) => i % 4 !== 3 || value === 255);
}

function encode(canvas: HTMLCanvasElement, type: string, level: number): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("The browser has no memory left for a small copy."));
    canvas.toBlob((file) => (file ? resolve(file) : fail()), type, level);
  });
}

async function encodeInGo(bridge: Bridge, pixels: ImageData, exact: boolean): Promise<Blob> {
  const [size, opaque] = [{ width: pixels.width, height: pixels.height }, isOpaque(pixels)];
  const files = [{ id: "", name: "the copy", blob: new Blob([pixels.data]) }];
  const format = opaque && !exact ? "jpg" : "png";
  return (await bridge.call("encode", { size, opaque, format, quality: 100 * quality }, { files })).file;
}
