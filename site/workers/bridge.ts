import type { Calls, FileCalls, Request } from "./protocol";
import { type Answer, type CallOptions, Workspace, type WorkspaceEvents } from "./workspace";

export type { Answer, CallOptions };

/** Each worker holds its own copy of the painting, so past this many they cost more than they give. */
const maxWorkers = 16;

const fileOps: Record<keyof FileCalls, true> = {
  encode: true,
  zip: true,
  abstract: true,
  unpack: true,
  follow: true,
  link: true,
  project: true,
  faces: true,
};

/** The page's one way to the workers: those that paint, and the file worker, which starts when first called. */
export class Bridge {
  private readonly painting: Workspace;
  private files?: Workspace;

  constructor(events: WorkspaceEvents) {
    this.painting = new Workspace("worker.wasm", Math.min(navigator.hardwareConcurrency || 2, maxWorkers), events);
  }

  call<Op extends keyof Calls>(op: Op, args: Calls[Op][0], options: CallOptions = {}): Promise<Answer<Calls[Op][1]>> {
    const workspace = op in fileOps ? this.fileWorker() : this.painting;
    return workspace.call({ op, ...args } as Request, options) as Promise<Answer<Calls[Op][1]>>;
  }

  /** Painting goes on without the file worker, so its outage only fails its calls. The next call tries again. */
  private fileWorker(): Workspace {
    this.files ??= new Workspace("clerk.wasm", 0, {
      outage: (sentence) => {
        this.files?.abandon(sentence);
        this.files = undefined;
      },
    });
    return this.files;
  }
}
