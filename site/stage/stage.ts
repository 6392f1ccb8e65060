import type { Frame, Overlay, Scene, StageOptions } from "./contract";

/** Shows the result as it grows, and lets the user look at it and draw on it. */
export class Stage {
  private readonly canvas: HTMLCanvasElement = document.createElement("canvas");

  constructor(options: StageOptions) {
    this.canvas.className = "stage-plain";
    options.host.classList.add("stage");
    options.host.append(this.canvas);
  }

  /** Call after every change of the recipe, undo and the stage's own marks included. */
  show(_scene: Scene): void {}

  /** A job starts. The last picture stays until its frames cover it. */
  begin(): void {}

  /** The stage keeps the pixels: do not change or transfer them. */
  frame({ canvas, x, y, pixels }: Frame): void {
    if (this.canvas.width !== canvas.width) Object.assign(this.canvas, canvas);
    this.canvas.getContext("2d")?.putImageData(pixels, x, y);
  }

  overlay(_overlay: Overlay): void {}

  sprite(_group: number, _cutout: ImageData): void {}

  /** The job is over, done or failed. */
  finish(): void {}
}
