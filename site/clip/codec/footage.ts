import type { InputAudioTrack } from "mediabunny";
import type { Size } from "../../workers/protocol";
import { limits } from "./limits.gen";

export type Kind = "video" | "animation";

export type Context = OffscreenCanvasRenderingContext2D;

/** A clip's frames, whatever its format. Its size is that of an upright frame. */
export interface Footage extends Size {
  name: string;
  /** When each frame starts, and when the last one ends, in seconds. */
  times: Float64Array;
  duration: number;
  /** The sound, with the timestamp at which the clip starts. */
  sound?: { track: InputAudioTrack; start: number };
  /** Draws the frames over the whole of a canvas, one at each step, from one on. */
  draw(context: Context, first: number): AsyncGenerator<void>;
}

/** What the page knows of a clip. The size is that at which it is painted. */
export interface Facts extends Size {
  times: Float64Array;
  duration: number;
  hasSound: boolean;
  notice?: string;
}

export function checkLimits(name: string, { width, height }: Size, seconds: number): void {
  if (width * height > limits.framePixels) {
    throw new Error(
      `${name} has too many pixels: the limit for a frame is ${limits.framePixels / 1e6} megapixels, which holds 4K. Save a smaller copy.`,
    );
  }
  if (seconds > 60 * limits.minutes)
    throw new Error(`${name} is too long: the limit is ${limits.minutes} minutes. Save a shorter copy.`);
}

export function damaged(name: string): Error {
  return new Error(`${name} is cut short or damaged; copy or download it again.`);
}

export function newContext({ width, height }: Size): Context {
  const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true, alpha: false });
  if (!context) throw new Error("The browser has no memory left for a frame.");
  return context;
}
