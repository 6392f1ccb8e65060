import type { FromConductor, Health, Hiring } from "./protocol";

type End = "download" | "crash" | "memory";

/** One worker, watched for its end. */
export class WatchedWorker {
  readonly worker: Worker;
  hear?: (message: FromConductor) => void;
  private dismissed = false;

  constructor(
    name: string,
    hiring: Hiring,
    private readonly ended: (end: End) => void,
  ) {
    this.worker = new Worker(new URL("worker.js", import.meta.url), { type: "module", name });
    this.worker.onerror = (event) => this.end(event instanceof ErrorEvent ? "crash" : "download");
    this.worker.onmessage = ({ data }: MessageEvent<Health | FromConductor>): void => {
      if (data.kind === "dead") this.end(data.outOfMemory ? "memory" : "crash");
      else if (data.kind !== "alive") this.hear?.(data);
      else if (data.lock) void navigator.locks.request(data.lock, () => this.end("crash"));
    };
    this.worker.postMessage(hiring, "port" in hiring ? [hiring.port] : []);
  }

  dismiss(): void {
    this.dismissed = true;
    this.worker.onmessage = null;
    this.worker.terminate();
  }

  private end(end: End): void {
    if (this.dismissed) return;
    this.dismiss();
    this.ended(end);
  }
}
