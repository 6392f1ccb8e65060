import type { Recipe } from "../recipe/recipe";
import type { Source } from "../workers/protocol";
import { CodecWorker } from "./codec/client";
import type { Facts, Kind } from "./codec/footage";

/** How many frames are kept as pictures. */
const keptPictures = 6;
/** How far a frame's time may have been rounded, in seconds. */
const rounding = 0.0005;

/** A clip that is open. Its worker starts when it is needed. */
export class Clip {
  /** The frame that stands for it. */
  present = 0;
  facts!: Facts;
  private worker?: CodecWorker;
  private users = 0;
  private readonly pictures = new Map<number, Promise<Source>>();

  private constructor(
    readonly source: Source,
    private readonly kind: Kind,
  ) {}

  static async open(source: Source, kind: Kind): Promise<Clip> {
    const clip = new Clip(source, kind);
    try {
      clip.facts = await clip.use((codec) => codec.call("describe"));
      await clip.picture();
      return clip;
    } catch (fault) {
      clip.rest();
      throw fault;
    }
  }

  /** Lends out the worker, which stays until the task is over. */
  async use<Result>(task: (codec: CodecWorker) => Promise<Result>): Promise<Result> {
    if (!this.worker?.isAlive) this.worker = new CodecWorker(this.source, this.kind);
    this.users++;
    try {
      return await task(this.worker);
    } finally {
      this.users--;
    }
  }

  get isInUse(): boolean {
    return this.users > 0;
  }

  /** Ends the worker, unless it is in use. */
  rest(): void {
    if (!this.isInUse) this.worker?.end();
  }

  /** A frame as a picture's file. */
  picture(frame = this.present): Promise<Source> {
    const { id, name } = this.source;
    const picture =
      this.pictures.get(frame) ??
      this.use(async (codec) => ({ id: `${id} ${frame}`, name, blob: await codec.call("picture", frame) }));
    this.pictures.delete(frame);
    this.pictures.set(frame, picture);
    picture.catch(() => this.pictures.delete(frame));
    for (const old of [...this.pictures.keys()].slice(0, -keptPictures)) this.pictures.delete(old);
    return picture;
  }

  get length(): number {
    return this.facts.times.length;
  }

  /** When a frame starts, in seconds. The one after the last starts at the clip's end. */
  timeOf(frame: number): number {
    return this.facts.times[frame] ?? this.facts.duration;
  }

  /** The first frame that starts at or after a time. */
  frameFrom(time: number): number {
    const frame = this.facts.times.findIndex((start) => start >= time - rounding);
    return frame < 0 ? this.length : frame;
  }

  /** The first frame that a recipe paints, and the one after its last. */
  stretch({ from = 0, to }: Recipe): [first: number, end: number] {
    const first = Math.min(this.frameFrom(from), this.length - 1);
    return [first, Math.max(first + 1, to ? this.frameFrom(to) : this.length)];
  }
}
