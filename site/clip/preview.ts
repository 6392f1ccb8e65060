import type { App } from "../app";
import type { Recipe } from "../recipe/recipe";
import type { Clip } from "./clip";
import { type Frame, paintClip } from "./film";

/** The long side of a preview's frames, at most. */
const side = 960;
/** How many frames one preview holds. */
const mostFrames = 1500;

/** A stretch of a clip that is painted for playing, and what there is of it so far. */
export class Preview {
  /** Whether painting is over, for whatever reason. */
  isOver = false;
  /** Each is a JPEG of the painted frame above its original. */
  private readonly frames: Blob[] = [];
  private readonly abort = new AbortController();

  constructor(
    app: App,
    private readonly clip: Clip,
    readonly recipe: Recipe,
    readonly first: number,
    grown: () => void,
  ) {
    const end = Math.min(clip.stretch(recipe)[1], first + mostFrames);
    const part = { ...recipe, from: clip.timeOf(first), to: clip.timeOf(end), size: undefined };
    void clip
      .use(async (codec) => {
        const originals = await codec.call("startReading", side);
        const write = async (painted: Frame): Promise<void> => {
          this.frames.push(await codec.call("stack", painted, originals, this.end));
          grown();
        };
        await paintClip(app, clip, { recipe: part, side, signal: this.abort.signal, write }).finally(() =>
          codec.call("stopReading", originals),
        );
      })
      .catch((fault: unknown) => app.status.fail(fault))
      .finally(() => {
        this.isOver = true;
        grown();
      });
  }

  /** The frame after the last that is painted. */
  get end(): number {
    return this.first + this.frames.length;
  }

  has(frame: number): boolean {
    return frame >= this.first && frame < this.end;
  }

  /** The pixels of a painted frame, and its original. */
  read(frame: number): Promise<{ painted: Frame; original: ImageBitmap }> {
    return this.clip.use((codec) => codec.call("unstack", this.frames[frame - this.first] as Blob));
  }

  /** Keeps what is painted, and paints no more. */
  stop(): void {
    this.abort.abort();
  }
}
