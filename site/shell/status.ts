import { callsForReload } from "../workers/download";
import { find } from "./dom";
import { type Offer, Toast } from "./toast";

/** How long a notice without a button stays, in milliseconds. */
const noticeTime = 10_000;

/** Tells the user, and `<body data-state>`, how the page is doing. */
export class Status {
  private readonly fault = new Toast("#fault");
  private readonly note = new Toast("#notice");
  private readonly listeners: ((busy: boolean) => void)[] = [];
  private readonly waiters: (() => void)[] = [];
  private tasks = 0;
  private started = false;
  private failed = false;
  private outage = false;
  private timer?: ReturnType<typeof setTimeout>;

  /** Keeps the page `working` until the task is over, and shows its error. */
  async during(task: () => Promise<unknown>): Promise<void> {
    if (this.tasks++ === 0) this.clear();
    this.update();
    await task().catch((fault: unknown) => this.fail(fault));
    this.tasks--;
    this.update();
  }

  /** Resolves once no task is left. */
  settled(): Promise<void> {
    return this.tasks === 0 ? Promise.resolve() : new Promise((resolve) => this.waiters.push(resolve));
  }

  /** Calls the listener whenever a task starts or ends. */
  watch(listener: (busy: boolean) => void): void {
    this.listeners.push(listener);
  }

  /** Shows an error, unless it only says that something was cancelled. */
  fail(fault: unknown): void {
    if (fault instanceof DOMException && fault.name === "AbortError") return;
    this.alert(fault instanceof Error ? fault.message : String(fault));
  }

  /** Shows an error until the next change. Errors of one change stand together. */
  alert(sentence: string, offer?: Offer): void {
    if (this.outage) return;
    this.fault.add(sentence, reloadFor(sentence) ?? offer);
    this.failed = true;
    this.update();
  }

  notice(sentence: string, offer?: Offer): void {
    this.note.add(sentence, reloadFor(sentence) ?? offer);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.note.expire(), noticeTime);
  }

  /** Takes a notice away that no longer holds. */
  withdraw(sentence: string): void {
    this.note.remove(sentence);
  }

  /** Says a sentence to a screen reader only. */
  announce(sentence: string): void {
    find("#announcer").textContent = sentence;
  }

  /** The workers are ready. */
  start(): void {
    this.started = true;
    this.update();
  }

  /** Nothing can be painted. The message stays until a retry. */
  halt(sentence: string, retry?: () => void): void {
    const run = (): void => {
      this.outage = this.failed = false;
      this.update();
      retry?.();
    };
    this.fault.pin(sentence, reloadFor(sentence) ?? (retry && { label: "Try again", run }));
    this.outage = true;
    this.update();
  }

  /** Takes an earlier error away. */
  clear(): void {
    if (this.outage || !this.failed) return;
    this.failed = false;
    this.fault.clear();
    this.update();
  }

  private update(): void {
    const busy = this.tasks > 0;
    document.body.dataset.state = this.state(busy);
    for (const listener of this.listeners) listener(busy);
    if (!busy) for (const resolve of this.waiters.splice(0)) resolve();
  }

  private state(busy: boolean): "loading" | "working" | "done" | "error" {
    if (this.outage) return "error";
    if (busy) return this.started ? "working" : "loading";
    return this.failed ? "error" : "done";
  }
}

/** The work is saved at each change, so a reload loses none of it. */
function reloadFor(sentence: string): Offer | undefined {
  return callsForReload(sentence) ? { label: "Reload", run: () => location.reload() } : undefined;
}
