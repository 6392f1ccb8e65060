import type { Size } from "../workers/protocol";
import { knownPixels, readsBack, reduced } from "./readback";

/** Gives a canvas a size, and returns its context. It stays off the GPU, where a lost context would wipe it. */
export function blank({ width, height }: Size, canvas = document.createElement("canvas")): CanvasRenderingContext2D {
  const context = Object.assign(canvas, { width, height }).getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left for a canvas.");
  return context;
}

/** Puts pixels on a canvas of their own size. */
export function canvasOf(pixels: ImageData, canvas?: HTMLCanvasElement): HTMLCanvasElement {
  const context = blank(pixels, canvas);
  context.putImageData(pixels, 0, 0);
  if (!readsBack()) knownPixels.set(context.canvas, pixels);
  return context.canvas;
}

/** Returns the pixels of a picture on show, or of one from `canvasOf`. */
export function pixelsOf(picture: ImageBitmap | HTMLCanvasElement): ImageData {
  const known = knownPixels.get(picture);
  if (known) return known;
  const context = blank(picture);
  context.drawImage(picture, 0, 0);
  return context.getImageData(0, 0, picture.width, picture.height);
}

/** Draws a picture on a canvas of its shape, at a scale but never enlarged. */
export function shrunk(
  picture: ImageBitmap | HTMLCanvasElement,
  scale: number,
  canvas?: HTMLCanvasElement,
): CanvasRenderingContext2D {
  const context = blank(reduced(picture, scale), canvas);
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, context.canvas.width, context.canvas.height);
  return context;
}
