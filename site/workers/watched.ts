import type { FromConductor, Health, Startup } from "./protocol";

type End = "download" | "crash" | "memory";

/** One worker, watched for its end. */
export class WatchedWorker {
  readonly worker: Worker;
  receive?: (message: FromConductor) => void;
  private terminated = false;

  constructor(
    name: string,
    startup: Startup,
    private readonly ended: (end: End) => void,
  ) {
    this.worker = new Worker(new URL("worker.js", import.meta.url), { type: "module", name });
    this.worker.onerror = (event) => this.end(event instanceof ErrorEvent ? "crash" : "download");
    this.worker.onmessage = ({ data }: MessageEvent<Health | FromConductor>): void => {
      if (data.kind === "dead") this.end(data.outOfMemory ? "memory" : "crash");
      else if (data.kind !== "alive") this.receive?.(data);
      else if (data.lock) void navigator.locks.request(data.lock, () => this.end("crash"));
    };
    this.worker.postMessage(startup, "port" in startup ? [startup.port] : []);
  }

  terminate(): void {
    this.terminated = true;
    this.worker.onmessage = null;
    this.worker.terminate();
  }

  private end(end: End): void {
    if (this.terminated) return;
    this.terminate();
    this.ended(end);
  }
}
