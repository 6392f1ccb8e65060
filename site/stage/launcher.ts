import { download } from "../workers/download";
import type { FrameWindow, Program } from "./protocol";
import { probeWebGL } from "./webgl";

/** Whether the WebGL stage is yet to be asked for, on its way, on screen, or not to be had. */
export type Readiness = "plain" | "loading" | "live" | "none";

interface Audience {
  /** A new program has started, which knows nothing yet. */
  started(program: Program): void;
  /** `reason` is a sentence that comes with "none". */
  changed(readiness: Readiness, reason?: string): void;
}

const noWebGL = "The drawing tools need WebGL, which is not available in this browser. All else works without it.";
const unstable = "The drawing tools stopped, because the graphics driver keeps failing. Your work is safe.";

/** The waits before each new start, in milliseconds. A driver may need seconds to come back. */
const restartDelays = [100, 500, 2000, 5000];
/** A stage that has lived this long, in milliseconds, is forgiven the losses before it. */
const probation = 30_000;

/** Runs the WebGL stage in a frame, and starts it anew whenever it is lost. */
export class Launcher {
  /** Whether frames are drawn by the cores that the workers need. */
  isSoftware = false;
  private readiness: Readiness = "plain";
  private module: WebAssembly.Module | undefined;
  private frame: HTMLIFrameElement | undefined;
  private losses = 0;
  private lastLoss = 0;

  constructor(
    private readonly host: HTMLElement,
    private readonly audience: Audience,
  ) {}

  /** Starts the stage, unless that has been tried. */
  wake(): void {
    if (this.readiness === "plain") this.retry();
  }

  retry(): void {
    this.close();
    this.losses = 0;
    this.become("loading");
    void this.start();
  }

  private async start(): Promise<void> {
    const webGL = probeWebGL();
    this.isSoftware = webGL === "software";
    if (webGL === "none") return this.losses > 0 ? this.restart() : this.become("none", noWebGL);
    try {
      this.module ??= await download("stage.wasm");
      await this.run(this.module);
    } catch (fault) {
      this.close();
      this.become("none", `The drawing tools could not be loaded. ${(fault as Error).message}`);
    }
  }

  private async run(module: WebAssembly.Module): Promise<void> {
    const frame = await this.openFrame();
    const startStage = scriptOf(frame);
    if (!startStage) throw new Error("The download of their frame failed, or the host forbids frames.");
    const drew = (): void => {
      if (frame === this.frame && this.readiness !== "live") this.become("live");
    };
    const lost = (): void => {
      if (frame === this.frame) this.restart();
    };
    const program = await startStage(module, drew, lost);
    if (frame !== this.frame) return;
    // Ebitengine reads the screen's density only once. A zoom of the browser changes that, and is no loss.
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).onchange = (): void => {
      if (frame === this.frame) this.retry();
    };
    this.audience.started(program);
  }

  /** The frame only shows. Pointers, keys, drops and pastes pass it by, and so reach the page itself. */
  private openFrame(): Promise<HTMLIFrameElement> {
    const frame = Object.assign(document.createElement("iframe"), {
      className: "stage-frame",
      title: "Stage",
      inert: true,
      src: new URL("frame.html", import.meta.url).href,
    });
    this.frame = frame;
    this.host.prepend(frame);
    return new Promise((loaded) => frame.addEventListener("load", () => loaded(frame), { once: true }));
  }

  private restart(): void {
    this.close();
    if (performance.now() - this.lastLoss > probation) this.losses = 0;
    this.lastLoss = performance.now();
    const delay = restartDelays[this.losses++];
    if (delay === undefined) {
      this.become("none", unstable);
    } else {
      this.become("loading");
      setTimeout(() => void this.start(), delay);
    }
  }

  private close(): void {
    this.frame?.remove();
    this.frame = undefined;
  }

  private become(readiness: Readiness, reason?: string): void {
    this.readiness = readiness;
    this.audience.changed(readiness, reason);
  }
}

function scriptOf(frame: HTMLIFrameElement): FrameWindow["startStage"] {
  // The browser's error page is of another origin, and has no document to show.
  return frame.contentDocument ? (frame.contentWindow as FrameWindow).startStage : undefined;
}
