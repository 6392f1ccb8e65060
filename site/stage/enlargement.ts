import type { Size } from "../workers/protocol";

/** Keeps a result at 100% or less, unless the user asks for more. */
export class Enlargement {
  /** Whether the user has pressed Fit on this photo. */
  isAllowed = false;
  /** The size of the last finished result. */
  private finished = "";

  finish(result: Size): void {
    this.finished = keyOf(result);
  }

  /**
   * The most that the result's long side may measure on screen, or zero for no bound. One of a new shape starts
   * coarse, and is meanwhile shown as large as the picture that it is painted on.
   */
  mostSide(result: Size, paintedOn: Size = result): number {
    const sizes = keyOf(result) === this.finished ? [result] : [result, paintedOn];
    return this.isAllowed ? 0 : Math.max(...sizes.flatMap(({ width, height }) => [width, height]));
  }
}

function keyOf({ width, height }: Size): string {
  return `${width} ${height}`;
}
