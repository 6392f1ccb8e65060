import type { Size } from "../workers/protocol";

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
  return context.canvas;
}

/** Draws a picture on a canvas of its shape, at a scale but never enlarged. */
export function shrunk(picture: ImageBitmap, scale: number, canvas?: HTMLCanvasElement): CanvasRenderingContext2D {
  const shrink = (length: number): number => Math.max(1, Math.round(length * Math.min(1, scale)));
  const context = blank({ width: shrink(picture.width), height: shrink(picture.height) }, canvas);
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, context.canvas.width, context.canvas.height);
  return context;
}
