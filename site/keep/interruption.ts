// iOS ends a tab that takes too much memory, with no error to catch, and the next visit opens the same work.
// So a running job leaves a note, and a visit that finds a dead tab's note paints smaller.

import { newID } from "../pictures/library";
import type { Status } from "../shell/status";
import { claim, claimed } from "./claim";

/** The bounds on a picture's pixels after one such end, after two, and after more. */
const pixelLimits = [3e6, 0.8e6, 0.2e6];
/** How long a bound holds, in milliseconds. The next visit would otherwise end as the last one did. */
const memoryTime = 24 * 60 * 60 * 1000;

const prefix = `impasto ${new URL(".", location.href).pathname} `;
const jobPrefix = `${prefix}job `;
const endsKey = `${prefix}ends`;

export class JobNote {
  private readonly key = jobPrefix + newID();
  private isLeaving = false;

  constructor(private readonly status: Status) {
    void claim(this.key); // It tells other tabs that this one lives.
    addEventListener("pageshow", () => {
      this.isLeaving = false;
    });
    addEventListener("pagehide", () => {
      this.isLeaving = true;
      this.write(false);
    });
  }

  write(isRunning: boolean): void {
    try {
      if (isRunning && !this.isLeaving) localStorage.setItem(this.key, "running");
      else localStorage.removeItem(this.key);
    } catch {
      // Where storage is blocked, no work comes back either.
    }
  }

  /** Returns the bound on a picture's pixels that earlier visits call for, or zero, and tells the user of it. */
  async limit(): Promise<number> {
    const limit = pixelLimits[Math.min(await this.countEnds().catch(() => 0), pixelLimits.length) - 1] ?? 0;
    const run = (): void => {
      localStorage.removeItem(endsKey);
      location.reload();
    };
    const sentence =
      "An earlier visit ended in the midst of painting, most likely for lack of memory. So pictures are painted " +
      `smaller for now, at up to ${limit / 1e6} megapixels. Your work and its pictures are unchanged.`;
    if (limit) this.status.notice(sentence, { label: "Try full size", run });
    return limit;
  }

  private async countEnds(): Promise<number> {
    const [count = 0, when = 0] = (localStorage.getItem(endsKey) ?? "").split(" ").map(Number);
    const earlier = Date.now() - when < memoryTime ? count : 0;
    const notes = Object.keys(localStorage).filter((key) => key.startsWith(jobPrefix) && key !== this.key);
    const alive = notes.length > 0 ? await claimed() : [];
    const dead = notes.filter((key) => !alive.includes(key) && localStorage.getItem(key));
    if (dead.length === 0) return earlier;
    for (const key of dead) localStorage.removeItem(key);
    localStorage.setItem(endsKey, `${earlier + 1} ${Date.now()}`);
    return earlier + 1;
  }
}
