import { blank, canvasOf } from "../shell/canvas";
import { readsBack } from "../shell/readback";
import type { Size } from "../workers/protocol";
import { Mirror } from "./mirror";
import { releaseCanvas, releasePixels } from "./release";
import type { Frame } from "./scene";

/** A rectangle of whole pixels. */
export interface Box extends Size {
  x: number;
  y: number;
}

// The largest canvas that phones allow.
const mostSide = 8192;
const mostArea = 4096 * 4096;

/**
 * Holds the result so far in a plain canvas. That canvas shows until the WebGL stage is ready and
 * whenever it is gone, and the stage takes its pixels from here.
 */
export class BackBuffer {
  private readonly sheet = blank({ width: 0, height: 0 });
  /** Frames coarser than the sheet gather here, so the last picture stays sharp until covered. */
  private draft: CanvasRenderingContext2D | undefined;
  private draftChange: Box | undefined;
  private change: Box | undefined;
  private readonly mirror = readsBack() ? undefined : new Mirror();

  get canvas(): HTMLCanvasElement {
    return this.sheet.canvas;
  }

  add({ canvas, x, y, pixels }: Frame): void {
    this.mirror?.add({ canvas, x, y, pixels });
    const size = allowed(canvas);
    if (size.width > this.canvas.width || size.height > this.canvas.height || !alike(size, this.canvas)) {
      this.resize(size);
    }
    let target = this.sheet;
    if (equal(size, this.canvas)) {
      this.closeDraft();
    } else {
      target = this.draftOf(size);
    }
    let box: Box = { x, y, width: pixels.width, height: pixels.height };
    if (equal(size, canvas)) {
      target.putImageData(pixels, x, y);
    } else {
      box = scaled(box, canvas, size);
      cover(target, box, canvasOf(pixels), box);
    }
    if (target === this.sheet) this.change = union(this.change, box);
    else this.draftChange = union(this.draftChange, box);
  }

  /** Brings the canvas up to date. Enlarging a draft is costly, so it waits for this call. */
  flush(): void {
    if (!this.draft || !this.draftChange) return;
    const box = scaled(this.draftChange, this.draft.canvas, this.canvas);
    cover(this.sheet, box, this.draft.canvas, whole(this.canvas));
    this.change = union(this.change, box);
    this.draftChange = undefined;
  }

  /** The job is over. If it ended on a draft, the result is that small. */
  finish(): void {
    const last = this.draft?.canvas;
    if (!last) return;
    this.draft = this.draftChange = undefined;
    this.adopt(last, last);
  }

  /** Lends what changed since the last call, or everything, as a box on a picture of a size. */
  take(everything: boolean, use: (size: Size, box: Box, pixels: ImageData) => void): void {
    this.flush();
    if (this.mirror) {
      const pixels = this.mirror.take(everything);
      if (pixels && this.canvas.width > 0) use(pixels, whole(pixels), pixels);
      return;
    }
    const box = everything ? whole(this.canvas) : this.change;
    this.change = undefined;
    if (!box?.width) return;
    const pixels = this.sheet.getImageData(box.x, box.y, box.width, box.height);
    use(this.canvas, box, pixels);
    releasePixels(pixels);
  }

  private resize(size: Size): void {
    this.closeDraft();
    this.adopt(alike(size, this.canvas) ? this.copy(this.canvas).canvas : undefined, size);
  }

  /** Gives the sheet a size, and covers it with a picture if there is one, which it then frees. */
  private adopt(source: HTMLCanvasElement | undefined, { width, height }: Size): void {
    Object.assign(this.canvas, { width, height });
    if (source?.width) this.sheet.drawImage(source, 0, 0, width, height);
    releaseCanvas(source);
    this.change = whole(this.canvas);
  }

  private draftOf(size: Size): CanvasRenderingContext2D {
    if (this.draft && equal(this.draft.canvas, size)) return this.draft;
    // A finer draft starts from the coarser one, and inherits what that has not yet shown.
    const coarser = this.draft?.canvas;
    if (coarser && this.draftChange) this.draftChange = scaled(this.draftChange, coarser, size);
    this.draft = this.copy(size, coarser);
    releaseCanvas(coarser);
    return this.draft;
  }

  private closeDraft(): void {
    this.flush();
    releaseCanvas(this.draft?.canvas);
    this.draft = undefined;
  }

  private copy(size: Size, source = this.canvas): CanvasRenderingContext2D {
    const copy = blank(size);
    if (source.width > 0 && alike(size, source)) copy.drawImage(source, 0, 0, size.width, size.height);
    return copy;
  }
}

/** Replaces a box of the target with the source, laid at a place. */
function cover(target: CanvasRenderingContext2D, box: Box, source: HTMLCanvasElement, at: Box): void {
  target.save();
  target.beginPath();
  target.rect(box.x, box.y, box.width, box.height);
  target.clip();
  target.clearRect(box.x, box.y, box.width, box.height);
  target.drawImage(source, at.x, at.y, at.width, at.height);
  target.restore();
}

function allowed({ width, height }: Size): Size {
  const scale = Math.min(1, mostSide / Math.max(width, height), Math.sqrt(mostArea / (width * height)));
  return { width: Math.max(1, Math.floor(width * scale)), height: Math.max(1, Math.floor(height * scale)) };
}

/** Whether two sizes have one shape, but for rounding to whole pixels. */
function alike(a: Size, b: Size): boolean {
  return Math.abs(a.width * b.height - a.height * b.width) <= a.width + a.height + b.width + b.height;
}

function equal(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

function whole({ width, height }: Size): Box {
  return { x: 0, y: 0, width, height };
}

/** Returns the least box on a canvas of one size that covers a box on a canvas of another. */
function scaled(box: Box, from: Size, to: Size): Box {
  const x = Math.floor((box.x * to.width) / from.width);
  const y = Math.floor((box.y * to.height) / from.height);
  const width = Math.ceil(((box.x + box.width) * to.width) / from.width) - x;
  const height = Math.ceil(((box.y + box.height) * to.height) / from.height) - y;
  return { x, y, width, height };
}

function union(a: Box | undefined, b: Box): Box {
  if (!a) return b;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  const height = Math.max(a.y + a.height, b.y + b.height) - y;
  return { x, y, width, height };
}
