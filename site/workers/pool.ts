import type { FromConductor, ToConductor } from "./protocol";
import { WatchedWorker } from "./watched";

// For how many ticks a worker may be silent before it is replaced. The allowance doubles each
// time, so a machine that is merely slow gets through in the end.
const timeout = { tile: 6, conductor: 20 };

/** How many tile workers in a row may die before the conductor answers a call. */
const maxDeathsPerWorker = 5;

/** Why a pool can't go on. */
export type Fault = "download" | "crash" | "tile memory" | "conductor memory";

interface PoolEvents {
  message(message: FromConductor): void;
  /** The pool has been terminated. */
  fault(fault: Fault): void;
}

/** A conductor and its tile workers. It replaces a tile worker that dies or stalls. */
export class WorkerPool {
  private readonly conductor: WatchedWorker;
  private readonly tiles: WatchedWorker[] = [];
  private unansweredTicks = 0;
  private deaths = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    workers: number,
    private readonly events: PoolEvents,
  ) {
    this.conductor = new WatchedWorker("conductor", { module, workers }, (end) =>
      this.fail(end === "memory" ? "conductor memory" : end),
    );
    this.conductor.receive = (message) => this.receive(message);
    for (let index = 0; index < workers; index++) this.spawn(index);
  }

  post(message: ToConductor, ...transfer: Transferable[]): void {
    this.conductor.worker.postMessage(message, transfer);
  }

  /** Call it about once a second while work is pending. Counting ticks, unlike a clock, survives sleep. */
  tick(): void {
    if (this.unansweredTicks++ === 0) this.post({ kind: "tick" });
    if (this.unansweredTicks > timeout.conductor) {
      timeout.conductor *= 2;
      this.fail("crash");
    }
  }

  private receive(message: FromConductor): void {
    if (message.kind === "done") this.deaths = 0;
    if (message.kind !== "heartbeat") {
      this.unansweredTicks = Math.min(this.unansweredTicks, 1);
      this.events.message(message);
      return;
    }
    this.unansweredTicks = 0;
    const stalled = [...message.waiting.entries()].filter(([, ticks]) => ticks > timeout.tile);
    if (stalled.length > 0) timeout.tile *= 2;
    for (const [index] of stalled) this.spawn(index);
  }

  private spawn(index: number): void {
    const { port1, port2 } = new MessageChannel();
    this.tiles[index]?.terminate();
    this.tiles[index] = new WatchedWorker(`tiles ${index + 1}`, { module: this.module, port: port1 }, (end) => {
      if (end === "crash" && ++this.deaths <= maxDeathsPerWorker * this.tiles.length) this.spawn(index);
      else this.fail(end === "memory" ? "tile memory" : end);
    });
    this.post({ kind: "channel", index, port: port2 }, port2);
  }

  terminate(): void {
    for (const each of [this.conductor, ...this.tiles]) each.terminate();
  }

  private fail(fault: Fault): void {
    this.terminate();
    this.events.fault(fault);
  }
}
