import { download, explainMissing } from "./download";
import { missingFeature } from "./features";
import { type Fault, WorkerPool } from "./pool";
import type { FromConductor, Report, Request, Source } from "./protocol";

/** The bounds on a picture's pixels, one for each time that memory runs out. */
const pixelLimits = [12e6, 3e6, 0.8e6, 0.2e6];
/** How many workers there are when memory is known to be short. */
const sparingWorkers = 2;
/** How many pools may crash over one call. */
const maxCrashes = 3;
const unstable = "The workers keep stopping. Your work is kept; reload the page to try again.";

export interface CallOptions {
  files?: Source[];
  signal?: AbortSignal;
  report?: (report: Report) => void;
}

/** A program that has only what the first result needs, and the full one that replaces it when a call needs more. */
export interface Upgrade {
  program: string;
  isNeededFor(request: Request): boolean;
  /** Is told once the full program has taken over, with none of the first one's caches. */
  done(): void;
}

export interface Answer<Value> {
  value: Value;
  /** The file that the call wrote, if any. */
  file: Blob;
}

export interface WorkspaceEvents {
  ready?(kernels: string, workers: number): void;
  notice?(sentence: string): void;
  /** Is told when the first call starts and the last one ends. */
  busy?(isBusy: boolean): void;
  /** A bound on a picture's pixels from the start, or zero. With one there are fewer workers too. */
  limit?: Promise<number>;
  /** No call will be answered, unless there is a retry and it succeeds. */
  outage(sentence: string, retry?: () => void): void;
}

interface Pending extends CallOptions {
  request: Request;
  chunks: Blob[];
  crashes: number;
  resolve(answer: Answer<unknown>): void;
  reject(reason: unknown): void;
}

/** Takes the calls for one program. A call outlives the workers that it was first given to. */
export class Workspace {
  private readonly pending = new Map<number, Pending>();
  private lastCall = 0;
  private module?: WebAssembly.Module;
  private pool?: WorkerPool;
  /** The full program, from the start of its download, and from its end. */
  private successor?: { module?: WebAssembly.Module };
  /** The bound on a picture's pixels. Zero is no bound. */
  private maxPixels = 0;
  private ticker?: ReturnType<typeof setInterval>;

  constructor(
    private program: string,
    private workers: number,
    private readonly events: WorkspaceEvents,
    private upgrade?: Upgrade,
  ) {
    void this.start();
  }

  call(request: Request, options: CallOptions): Promise<Answer<unknown>> {
    return new Promise((resolve, reject) => {
      options.signal?.throwIfAborted();
      const id = ++this.lastCall;
      const call: Pending = { ...options, request, chunks: [], crashes: 0, resolve, reject };
      options.signal?.addEventListener("abort", () => {
        if (this.pending.has(id)) this.pool?.post({ kind: "cancel", call: id });
        this.close(id)?.reject(options.signal?.reason);
      });
      if (this.pending.size === 0) this.events.busy?.(true);
      this.pending.set(id, call);
      this.ticker ??= setInterval(() => this.pool?.tick(), 1000);
      if (this.pool) this.send(id, call);
      else if (this.module) this.spawn(this.module);
      if (this.upgrade?.isNeededFor(request)) void this.fetchSuccessor(this.upgrade);
    });
  }

  /** Fails every call. */
  abandon(sentence: string): void {
    for (const id of this.pending.keys()) this.close(id)?.reject(new Error(sentence));
  }

  private async start(): Promise<void> {
    const missing = missingFeature();
    if (missing) return queueMicrotask(() => this.events.outage(missing));
    try {
      const [module, limit] = await Promise.all([download(this.program), this.events.limit]);
      if (limit && !this.maxPixels) [this.maxPixels, this.workers] = [limit, Math.min(this.workers, sparingWorkers)];
      this.module = module;
      this.spawn(this.module);
      this.handOver();
    } catch (fault) {
      this.events.outage((fault as Error).message, () => void this.start());
    }
  }

  private async fetchSuccessor({ program, isNeededFor }: Upgrade): Promise<void> {
    if (this.successor) return;
    this.successor = {};
    try {
      this.successor.module = await download(program);
      this.handOver();
    } catch (fault) {
      this.successor = undefined; // The next such call tries again.
      for (const [id, { request }] of this.pending) if (isNeededFor(request)) this.close(id)?.reject(fault);
    }
  }

  /** Starts the full program, once it has come and the first has answered all that it can. */
  private handOver(): void {
    const { upgrade, successor } = this;
    if (!upgrade || !successor?.module || !this.module) return;
    if ([...this.pending.values()].some(({ request }) => !upgrade.isNeededFor(request))) return;
    this.pool?.terminate();
    [this.program, this.module, this.upgrade] = [upgrade.program, successor.module, undefined];
    this.spawn(this.module);
    upgrade.done();
  }

  private spawn(module: WebAssembly.Module): void {
    this.pool = new WorkerPool(module, this.workers, {
      message: (message) => this.receive(message),
      fault: (fault) => this.recover(fault),
    });
    for (const [id, call] of this.pending) this.send(id, call);
  }

  private send(id: number, call: Pending): void {
    if (this.upgrade?.isNeededFor(call.request)) return;
    call.chunks = [];
    const { request, files = [] } = call;
    this.pool?.post({ kind: "call", call: id, request, files, maxPixels: this.maxPixels });
  }

  private receive(message: FromConductor): void {
    if (message.kind === "ready") this.events.ready?.(message.kernels, this.workers);
    if (!("call" in message)) return;
    const call = this.pending.get(message.call);
    if (!call) {
      if (message.kind === "still") message.bitmap.close();
    } else if (message.kind === "done") {
      this.close(message.call)?.resolve({ value: message.detail, file: new Blob(call.chunks) });
    } else if (message.kind === "failed") {
      this.close(message.call)?.reject(new Error(message.detail));
    } else if (message.kind === "chunk") {
      call.chunks.push(message.blob);
    } else {
      call.report?.(message);
    }
  }

  private close(id: number): Pending | undefined {
    const call = this.pending.get(id);
    this.pending.delete(id);
    if (this.pending.size === 0) {
      clearInterval(this.ticker);
      this.ticker = undefined;
      this.events.busy?.(false);
    }
    if (this.upgrade) queueMicrotask(() => this.handOver());
    return call;
  }

  private recover(fault: Fault): void {
    this.pool = undefined;
    if (fault === "download") {
      this.module = undefined;
      void explainMissing("worker.js").then((sentence) => this.events.outage(sentence, () => void this.start()));
      return;
    }
    if (fault !== "crash") this.lowerMemoryLimit(fault);
    for (const [id, call] of this.pending) {
      if (fault === "crash" && ++call.crashes >= maxCrashes) this.close(id)?.reject(new Error(unstable));
    }
    if (this.pending.size > 0 && this.module) this.spawn(this.module);
  }

  /** Makes the next pool need less memory, or fails the calls if nothing is left to give up. */
  private lowerMemoryLimit(fault: Fault): void {
    const bound = pixelLimits.find((limit) => !this.maxPixels || limit < this.maxPixels);
    if (fault === "tile memory" && this.workers > 1) {
      this.workers = Math.floor(this.workers / 2);
      this.events.notice?.(`Memory ran out, so painting goes on with fewer workers: ${this.workers}.`);
    } else if (bound && this.workers > 0) {
      this.maxPixels = bound;
      this.events.notice?.(
        `Memory ran out, so pictures are painted at up to ${bound / 1e6} megapixels until you reload.`,
      );
    } else {
      this.abandon("Memory ran out. Your work is kept; close other tabs and reload the page.");
    }
  }
}
