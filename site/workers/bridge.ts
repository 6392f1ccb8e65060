import { type Answer, type CallOptions, Desk, type DeskEvents } from "./desk";
import type { Calls, ClerkCalls } from "./protocol";

/** Each worker holds its own copy of the painting, so past this many they cost more than they give. */
const maxLanes = 16;

const clerkOps: Record<keyof ClerkCalls, true> = {
  encode: true,
  zip: true,
  abstract: true,
  unpack: true,
  follow: true,
  link: true,
  project: true,
};

/** The page's one way to the workers: those that paint, and the clerk, who comes when first called. */
export class Bridge {
  private readonly painters: Desk;
  private clerk?: Desk;

  constructor(events: DeskEvents) {
    this.painters = new Desk("worker.wasm", Math.min(navigator.hardwareConcurrency || 2, maxLanes), events);
  }

  call<Op extends keyof Calls>(op: Op, args: Calls[Op][0], options: CallOptions = {}): Promise<Answer<Calls[Op][1]>> {
    const desk = op in clerkOps ? this.summonClerk() : this.painters;
    return desk.call({ op, ...args }, options) as Promise<Answer<Calls[Op][1]>>;
  }

  /** Painting goes on without the clerk, so its outage only fails its calls. The next call tries again. */
  private summonClerk(): Desk {
    this.clerk ??= new Desk("clerk.wasm", 0, {
      outage: (sentence) => {
        this.clerk?.abandon(sentence);
        this.clerk = undefined;
      },
    });
    return this.clerk;
  }
}
