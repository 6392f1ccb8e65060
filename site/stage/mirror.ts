import { scaledPixels } from "../shell/readback";
import type { Frame } from "./scene";

/** Holds the result so far as plain pixels, at the size of its latest frame, where a canvas can't be read back. */
export class Mirror {
  private pixels = new ImageData(1, 1);
  private hasChanged = false;

  add({ canvas, x, y, pixels }: Frame): void {
    if (canvas.width !== this.pixels.width || canvas.height !== this.pixels.height)
      this.pixels = scaledPixels(this.pixels, canvas);
    const length = 4 * pixels.width;
    for (let row = 0; row < pixels.height; row++)
      this.pixels.data.set(pixels.data.subarray(row * length, (row + 1) * length), 4 * ((y + row) * canvas.width + x));
    this.hasChanged = true;
  }

  /** Returns all the pixels, if any has changed since the last call or `everything` is set. */
  take(everything: boolean): ImageData | undefined {
    const isWanted = everything || this.hasChanged;
    this.hasChanged = false;
    return isWanted ? this.pixels : undefined;
  }
}
