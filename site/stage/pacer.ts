/**
 * The least time between two showings of a running job, in milliseconds. Without a GPU each frame
 * takes a core from the workers for a while.
 */
const gap = 160;

/** Calls a function just before the browser paints, and seldom. */
export class Pacer {
  private timer: number | undefined;
  private due = false;
  private last = -gap;

  constructor(private readonly show: () => void) {}

  soon(): void {
    if (!this.due) this.timer ??= window.setTimeout(() => this.now(), this.last + gap - performance.now());
  }

  now(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.due) return;
    this.due = true;
    requestAnimationFrame(() => {
      this.due = false;
      this.last = performance.now();
      this.show();
    });
  }
}
