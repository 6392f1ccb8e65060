import type { Frame, Overlay, Scene, StageOptions } from "./contract";
import { Easel } from "./easel";

/** Shows the result as it grows, and lets the user look at it and draw on it. */
export class Stage {
  private readonly easel = new Easel();

  constructor(options: StageOptions) {
    this.easel.canvas.className = "stage-plain";
    options.host.classList.add("stage");
    options.host.append(this.easel.canvas);
  }

  /** Call after every change of the recipe, undo and the stage's own marks included. */
  show(_scene: Scene): void {}

  /** A job starts. The last picture stays until its frames cover it. */
  begin(): void {}

  frame(frame: Frame): void {
    this.easel.add(frame);
    requestAnimationFrame(() => this.easel.flush());
  }

  overlay(_overlay: Overlay): void {}

  sprite(_group: number, _cutout: ImageData): void {}

  /** The job is over, done or failed. */
  finish(): void {
    this.easel.finish();
  }
}
