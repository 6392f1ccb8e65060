import type { Size } from "../../workers/protocol";
import { type Context, type Facts, type Footage, newContext } from "./footage";
import type { Frame } from "./frame";
import { limits } from "./limits.gen";
import { Writer, type Written } from "./writer";

/** Of a preview's frames. */
const previewQuality = 0.88;

/** Draws a clip's frames on a canvas. It is fast while they are asked for in order. */
class Reader {
  readonly context: Context;
  private frames?: AsyncGenerator<void>;
  private next = 0;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly footage: Footage,
    size: Size,
  ) {
    this.context = newContext(size);
  }

  /** Lends out the canvas with a frame on it. */
  at<Result>(frame: number, use: (context: Context) => Result): Promise<Awaited<Result>> {
    const result = this.turn.then(async () => {
      if (frame !== this.next) await this.close();
      this.frames ??= this.footage.draw(this.context, frame);
      this.next = Number.NaN; // After a fault it starts anew.
      await this.frames.next();
      this.next = frame + 1;
      return use(this.context);
    });
    this.turn = result.catch(() => undefined);
    return result as Promise<Awaited<Result>>;
  }

  async close(): Promise<void> {
    const { frames } = this;
    this.frames = undefined;
    await frames?.return(undefined);
  }
}

/** All that the page can ask of a clip's worker. */
export class Codec {
  private readonly readers = new Map<number, Reader>();
  private started = 0;
  private readonly stills: Reader;
  private writer?: Writer;

  constructor(private readonly footage: Footage) {
    this.stills = new Reader(footage, this.sizeWithin(Infinity));
  }

  describe(): Facts {
    const { name, times, duration, sound, width } = this.footage;
    const size = this.sizeWithin(Infinity);
    const notice = size.width < width ? `${name} is painted and saved at ${size.width}×${size.height}.` : undefined;
    return { ...size, times, duration, hasSound: Boolean(sound), notice };
  }

  picture(frame: number): Promise<Blob> {
    return this.stills.at(frame, ({ canvas }) => canvas.convertToBlob());
  }

  /** Returns the number of a new reader, whose frames have a long side of at most so many pixels. */
  startReading(side: number): number {
    this.readers.set(++this.started, new Reader(this.footage, this.sizeWithin(side)));
    return this.started;
  }

  async read(reader: number, frame: number): Promise<Frame | undefined> {
    const time = this.footage.times[frame];
    return time === undefined ? undefined : this.readers.get(reader)?.at(frame, (context) => pixelsOf(context, time));
  }

  async stopReading(reader: number): Promise<void> {
    await this.readers.get(reader)?.close();
    this.readers.delete(reader);
  }

  /** Returns a JPEG of a painted frame above its original. */
  stack({ pixels, width, height }: Frame, reader: number, frame: number): Promise<Blob> {
    return (this.readers.get(reader) as Reader).at(frame, ({ canvas }) => {
      const both = newContext({ width, height: 2 * height });
      both.putImageData(new ImageData(new Uint8ClampedArray(pixels), width, height), 0, 0);
      both.drawImage(canvas, 0, height, width, height);
      return both.canvas.convertToBlob({ type: "image/jpeg", quality: previewQuality });
    });
  }

  async unstack(file: Blob): Promise<{ painted: Frame; original: ImageBitmap }> {
    const both = await createImageBitmap(file);
    const [width, height] = [both.width, both.height / 2];
    const upper = newContext({ width, height });
    upper.drawImage(both, 0, 0);
    const original = await createImageBitmap(both, 0, height, width, height);
    both.close();
    return { painted: pixelsOf(upper, 0), original };
  }

  /** Starts a file for the frames from one to before another. */
  startWriting(first: number, end: number): void {
    this.writer = new Writer(this.footage, first, end);
  }

  write(frame: Frame): Promise<void> {
    return (this.writer as Writer).add(frame);
  }

  finishWriting(): Promise<Written> {
    return (this.writer as Writer).finish();
  }

  async stopWriting(): Promise<void> {
    await this.writer?.cancel();
    this.writer = undefined;
  }

  private sizeWithin(side: number): Size {
    const { width, height } = this.footage;
    const fit = width * height > limits.canvasPixels ? Math.sqrt(limits.reducedPixels / (width * height)) : 1;
    const scale = Math.min(fit, side / Math.max(width, height));
    return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
  }
}

function pixelsOf(context: Context, time: number): Frame {
  const { width, height } = context.canvas;
  return { width, height, time, pixels: context.getImageData(0, 0, width, height).data.buffer };
}
