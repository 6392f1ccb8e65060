import { recorded } from "../recipe/recipe";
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

/** worker.wasm is built with the tag paintonly, and so has the default method alone, and no clips. */
function needsFullWorker(request: Request): boolean {
  if (request.op === "film") return true;
  if (!("recipe" in request)) return false;
  const [usual] = METHODS;
  if (!request.recipe || request.recipe.method !== usual?.name) return true;
  const { look } = recorded(request.recipe).settings ?? {};
  return look !== usual.settings.find(({ name }) => name === "look")?.default;
}

/** The page's one way to the workers: those that paint, and the file worker, which starts when first called. */
export class Bridge {
  private readonly painting: Workspace;
  private files?: Workspace;
  /** The stage's last job, and the means to stop its repetition. */
  private shown?: { request: Request; files: CallOptions["files"] };
  private warming?: AbortController;

  constructor(events: WorkspaceEvents) {
    const workers = Math.min(navigator.hardwareConcurrency || 2, maxWorkers);
    const upgrade = { program: "full-worker.wasm", isNeededFor: needsFullWorker, done: (): void => this.warmUp() };
    // After one visit the full program is in the browser's store.
    this.painting = navigator.serviceWorker?.controller
      ? new Workspace(upgrade.program, workers, events)
      : new Workspace("worker.wasm", workers, events, upgrade);
  }

  call<Op extends keyof Calls>(op: Op, args: Calls[Op][0], options: CallOptions = {}): Promise<Answer<Calls[Op][1]>> {
    const workspace = op in fileOps ? this.fileWorker() : this.painting;
    const request = { op, ...args } as Request;
    if (op === "paint" || op === "open") {
      this.warming?.abort();
      this.shown = op === "paint" && !needsFullWorker(request) ? { request, files: options.files } : undefined;
    }
    return workspace.call(request, options) as Promise<Answer<Calls[Op][1]>>;
  }

  /** Has new workers paint the stage's picture again, unseen, so that the next edit finds their caches full. */
  private warmUp(): void {
    if (!this.shown) return;
    const { request, files } = this.shown;
    this.warming = new AbortController();
    this.painting.call(request, { files, signal: this.warming.signal }).catch(() => undefined);
  }

  /** Painting goes on without the file worker, so its outage only fails its calls. The next call tries again. */
  private fileWorker(): Workspace {
    this.files ??= new Workspace("files.wasm", 0, {
      outage: (sentence) => {
        this.files?.abandon(sentence);
        this.files = undefined;
      },
    });
    return this.files;
  }
}
