import { clock } from "../clip/save";
import { blank } from "../shell/canvas";
import type { Size } from "../workers/protocol";

/** A recording stops by itself after so many minutes. */
const longest = 10;
const bitsPerSecond = 5e6;

/** Records painted frames as they come. */
export class Recording {
  /** The best kind of file that this browser records, if any. */
  static readonly type =
    typeof MediaRecorder === "undefined"
      ? undefined
      : ["video/mp4;codecs=avc1", "video/mp4", "video/webm"].find((type) => MediaRecorder.isTypeSupported(type));

  private readonly context: CanvasRenderingContext2D;
  private readonly recorder: MediaRecorder;
  private readonly parts: Blob[] = [];
  private readonly began = performance.now();
  private readonly stopped: Promise<unknown>;

  constructor(size: Size) {
    this.context = blank(size);
    this.recorder = new MediaRecorder(this.context.canvas.captureStream(), {
      mimeType: Recording.type,
      videoBitsPerSecond: bitsPerSecond,
    });
    this.recorder.ondataavailable = ({ data }): void => void this.parts.push(data);
    this.stopped = new Promise((resolve) => this.recorder.addEventListener("stop", resolve));
  }

  get clock(): string {
    return clock((performance.now() - this.began) / 1000);
  }

  get isFull(): boolean {
    return performance.now() - this.began > longest * 60_000;
  }

  /** It starts with its first frame, so that it does not open on black. */
  add(pixels: ImageData): void {
    this.context.putImageData(pixels, 0, 0);
    if (this.recorder.state === "inactive" && this.parts.length === 0) this.recorder.start(5000);
  }

  async finish(): Promise<{ blob: Blob; extension: string }> {
    if (this.recorder.state !== "inactive") {
      this.recorder.stop();
      await this.stopped;
    }
    for (const track of this.recorder.stream.getTracks()) track.stop();
    const extension = Recording.type?.includes("mp4") ? "mp4" : "webm";
    const blob = new Blob(this.parts, { type: `video/${extension}` });
    if (blob.size === 0) throw new Error("The recording is empty; record for a little longer.");
    return { blob, extension };
  }
}
