// What the page gives the stage to show.

import type { Mark } from "../recipe/recipe";
import type { Spec, Tool } from "../recipe/spec";
import type { Size } from "../workers/protocol";

/** A picture at about screen size. It is known by identity, and must stay open while it is shown. */
export type Still = ImageBitmap | HTMLCanvasElement;

/** The recipe as the stage sees it. */
export interface Scene {
  spec: Spec;
  /** Those of the spec's tools that the look has. */
  tools: Tool[];
  marks: Mark[];
  photos: Still[];
  paintings: Still[];
  /** Whether the result is a seamless tile. */
  tiled: boolean;
}

/** A part of the result so far, at (x, y) on a canvas that covers the whole result. */
export interface Frame {
  canvas: Size;
  x: number;
  y: number;
  pixels: ImageData;
}
