/**
 * The least time between two showings of running jobs, in milliseconds. Without a GPU a frame takes
 * a core from the workers, so a job that has been shown once then waits longer.
 */
const gaps = { brisk: 120, sparing: 600 };

/** Calls a function just before the browser paints, and seldom. */
export class Pacer {
  private timer: number | undefined;
  private due = false;
  private last = -Infinity;
  private isJobShown = false;

  constructor(
    private readonly show: () => void,
    private readonly isCostly: () => boolean,
  ) {}

  begin(): void {
    this.isJobShown = false;
    // What the last job left unshown need not wait for long any more.
    if (this.timer === undefined) return;
    this.cancel();
    this.soon();
  }

  soon(): void {
    if (this.due) return;
    const gap = this.isJobShown && this.isCostly() ? gaps.sparing : gaps.brisk;
    this.timer ??= window.setTimeout(() => this.now(), Math.max(0, this.last + gap - performance.now()));
  }

  now(): void {
    this.cancel();
    if (this.due) return;
    this.due = true;
    requestAnimationFrame(() => {
      this.due = false;
      this.last = performance.now();
      this.isJobShown = true;
      this.show();
    });
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
