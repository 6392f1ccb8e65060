import type { Size } from "../../workers/protocol";

/** A frame's RGBA rows, and its time in seconds. */
export interface Frame extends Size {
  pixels: ArrayBuffer;
  time: number;
}
