import type { FromConductor, ToConductor } from "./protocol";
import { WatchedWorker } from "./watched";

// For how many ticks a worker may be silent before it is replaced. The allowance doubles each
// time, so a machine that is merely slow gets through in the end.
const patience = { tile: 6, conductor: 20 };

/** How many tile workers in a row may die before the conductor answers a call. */
const maxDeathsPerLane = 5;

/** Why a crew can't go on. */
export type Fault = "download" | "crash" | "tile memory" | "conductor memory";

interface CrewEvents {
  message(message: FromConductor): void;
  /** The crew has been dismissed. */
  fault(fault: Fault): void;
}

/** A conductor and its tile workers. It replaces a tile worker that dies or stalls. */
export class Crew {
  private readonly conductor: WatchedWorker;
  private readonly tiles: WatchedWorker[] = [];
  private unansweredTicks = 0;
  private deaths = 0;

  constructor(
    private readonly module: WebAssembly.Module,
    lanes: number,
    private readonly events: CrewEvents,
  ) {
    this.conductor = new WatchedWorker("conductor", { module, lanes }, (end) =>
      this.fail(end === "memory" ? "conductor memory" : end),
    );
    this.conductor.hear = (message) => this.hear(message);
    for (let lane = 0; lane < lanes; lane++) this.hire(lane);
  }

  tell(message: ToConductor, ...transfer: Transferable[]): void {
    this.conductor.worker.postMessage(message, transfer);
  }

  /** Call it about once a second while work is pending. Counting ticks, unlike a clock, survives sleep. */
  tick(): void {
    if (this.unansweredTicks++ === 0) this.tell({ kind: "tick" });
    if (this.unansweredTicks > patience.conductor) {
      patience.conductor *= 2;
      this.fail("crash");
    }
  }

  private hear(message: FromConductor): void {
    if (message.kind === "done") this.deaths = 0;
    if (message.kind !== "pulse") {
      this.unansweredTicks = Math.min(this.unansweredTicks, 1);
      this.events.message(message);
      return;
    }
    this.unansweredTicks = 0;
    const stalled = [...message.waiting.entries()].filter(([, ticks]) => ticks > patience.tile);
    if (stalled.length > 0) patience.tile *= 2;
    for (const [lane] of stalled) this.hire(lane);
  }

  private hire(lane: number): void {
    const { port1, port2 } = new MessageChannel();
    this.tiles[lane]?.dismiss();
    this.tiles[lane] = new WatchedWorker(`tiles ${lane + 1}`, { module: this.module, port: port1 }, (end) => {
      if (end === "crash" && ++this.deaths <= maxDeathsPerLane * this.tiles.length) this.hire(lane);
      else this.fail(end === "memory" ? "tile memory" : end);
    });
    this.tell({ kind: "lane", lane, port: port2 }, port2);
  }

  private fail(fault: Fault): void {
    for (const each of [this.conductor, ...this.tiles]) each.dismiss();
    this.events.fault(fault);
  }
}
