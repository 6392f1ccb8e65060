import type { Frame } from "../clip/codec/frame";
import { blank } from "../shell/canvas";
import { make } from "../shell/dom";
import type { Size } from "../workers/protocol";

/** The long side of a live frame. The time that one takes goes with its square. */
const liveSide = 640;
const stillQuality = 0.95;

const refusals: Record<string, string> = {
  NotAllowedError: "The browser did not let the page use the camera. Allow it in the site's settings, and try again.",
  NotFoundError: "This device has no camera.",
  NotReadableError: "The camera is in use by another program.",
};

/** A camera that is on. */
export class Lens {
  /** Is called if the camera stops by itself. */
  onEnd?: () => void;
  /** The size of its live frames. It stays when the device is turned. */
  readonly size: Size;
  private readonly context: CanvasRenderingContext2D;
  private last = 0;

  private constructor(
    private readonly video: HTMLVideoElement,
    private readonly track: MediaStreamTrack,
    readonly facing: "user" | "environment",
    readonly hasOthers: boolean,
  ) {
    const scale = Math.min(1, liveSide / Math.max(video.videoWidth, video.videoHeight));
    const even = (length: number): number => 2 * Math.max(1, Math.round((length * scale) / 2));
    this.size = { width: even(video.videoWidth), height: even(video.videoHeight) };
    this.context = blank(this.size);
    track.onended = (): void => this.onEnd?.();
  }

  static async open(facing: Lens["facing"]): Promise<Lens> {
    const stream = await navigator.mediaDevices
      .getUserMedia({ video: { facingMode: facing, width: { ideal: 1280 } } })
      .catch(({ name, message }: Error) =>
        Promise.reject(new Error(refusals[name] ?? `The camera can't be used: ${message}`)),
      );
    const track = stream.getVideoTracks()[0] as MediaStreamTrack;
    try {
      const video = make("video", { srcObject: stream, muted: true, playsInline: true });
      const [devices] = await Promise.all([navigator.mediaDevices.enumerateDevices(), video.play()]);
      return new Lens(video, track, facing, devices.filter(({ kind }) => kind === "videoinput").length > 1);
    } catch (fault) {
      track.stop();
      throw fault;
    }
  }

  /** The frame that the camera has now, once that is a new one. Those in between are dropped, so nothing lags. */
  async next(): Promise<Frame> {
    const wait = this.last + 1000 / (this.track.getSettings().frameRate || 30) - performance.now();
    if (wait > 0) await new Promise((resolve) => setTimeout(resolve, wait));
    this.last = performance.now();
    const { width, height } = this.size;
    const { videoWidth, videoHeight } = this.video;
    const scale = Math.max(width / videoWidth, height / videoHeight);
    this.context.drawImage(
      this.video,
      (width - scale * videoWidth) / 2,
      (height - scale * videoHeight) / 2,
      scale * videoWidth,
      scale * videoHeight,
    );
    return {
      width,
      height,
      time: this.last / 1000,
      pixels: this.context.getImageData(0, 0, width, height).data.buffer,
    };
  }

  /** A copy of the last frame. */
  original(): HTMLCanvasElement {
    const copy = blank(this.size);
    copy.drawImage(this.context.canvas, 0, 0);
    return copy.canvas;
  }

  async still(): Promise<File | undefined> {
    const context = blank({ width: this.video.videoWidth, height: this.video.videoHeight });
    context.drawImage(this.video, 0, 0);
    const blob = await new Promise<Blob | null>((resolve) =>
      context.canvas.toBlob(resolve, "image/jpeg", stillQuality),
    );
    return blob ? new File([blob], "camera.jpg", { type: blob.type }) : undefined;
  }

  close(): void {
    this.track.stop();
    this.video.srcObject = null;
  }
}
