import type { App } from "../app";
import type { Change } from "../recipe/history";
import { picturesOf, type Recipe, sameRecipe } from "../recipe/recipe";
import type { Clip } from "./clip";
import { imageOfFrame } from "./film";
import { Preview } from "./preview";

/** The milliseconds between two looks at the clock while a clip plays. */
const tick = 8;
/** Sound that is further from the picture than so many seconds is set right. */
const soundSlack = 0.15;

/** Shows a clip's frames on the stage: from the preview where that has them, and painted alone otherwise. */
export class Player {
  preview?: Preview;
  isPlaying = false;
  private readonly sound = new Audio();
  /** The frame that should be on show, and whether the user is still moving. */
  private wanted?: { frame: number; change: Change };
  private isCatchingUp = false;
  private original?: ImageBitmap;
  private isClosed = false;
  /** Counts the presses of Play. */
  private turns = 0;

  constructor(
    private readonly app: App,
    readonly clip: Clip,
    private readonly changed: () => void,
  ) {
    if (clip.facts.hasSound) Object.assign(this.sound, { preload: "none", src: URL.createObjectURL(clip.source.blob) });
  }

  /** Call when the recipe has changed. A preview of another one is dropped. */
  follow(recipe: Recipe, change: Change): void {
    if (!this.preview || sameRecipe(untrimmed(recipe), untrimmed(this.preview.recipe))) return;
    this.pause();
    this.preview.stop();
    this.preview = undefined;
    this.seek(this.clip.present, change);
  }

  seek(frame: number, change: Change): void {
    this.wanted = { frame, change };
    this.clip.present = frame;
    this.changed();
    if (this.isCatchingUp) return;
    // A frame that only plays is no work in hand.
    const catchUp = (): Promise<void> => this.catchUp().finally(() => this.changed());
    void (this.isPlaying
      ? catchUp().catch((fault: unknown) => this.app.status.fail(fault))
      : this.app.status.during(catchUp));
  }

  play(): void {
    const { recipe } = this.app.history;
    const [first, end] = this.clip.stretch(recipe);
    const { present } = this.clip;
    const start = present >= first && present < end - 1 ? present : first;
    const goesOn = this.preview?.has(start) && (this.preview.has(start + 1) || !this.preview.isOver);
    if (!goesOn) {
      this.preview?.stop();
      this.preview = new Preview(this.app, this.clip, recipe, start, this.changed);
    }
    this.isPlaying = true;
    this.changed();
    void this.run(this.preview as Preview, start);
  }

  pause(): void {
    if (!this.isPlaying) return;
    this.isPlaying = false;
    this.sound.pause();
    this.app.painter.stage.finish();
    this.changed();
  }

  close(): void {
    this.pause();
    this.isClosed = true;
    this.preview?.stop();
    URL.revokeObjectURL(this.sound.src);
    if (this.original) this.app.painter.repaint("committed");
  }

  /** Follows the clock while there are painted frames, and the painting once they run out. Sound waits until all is painted. */
  private async run(preview: Preview, start: number): Promise<void> {
    const { clip, sound } = this;
    let [frame, time, last] = [start - 1, clip.timeOf(start), performance.now()];
    const turn = ++this.turns;
    while (this.isPlaying && turn === this.turns) {
      const end = Math.min(preview.end, clip.stretch(this.app.history.recipe)[1]);
      time = Math.min(time + (performance.now() - last) / 1000, clip.timeOf(end));
      last = performance.now();
      const before = frame;
      while (frame + 1 < end && clip.timeOf(frame + 1) <= time) frame++;
      if (frame !== before) this.seek(frame, "live");
      if (time >= clip.timeOf(end) && (preview.isOver || end < preview.end)) break;
      if (
        sound.src &&
        preview.isOver &&
        (sound.paused || Math.abs(sound.currentTime - time) > soundSlack) &&
        !sound.seeking
      ) {
        sound.currentTime = time;
        sound.play().catch(() => sound.removeAttribute("src")); // It then plays without.
      }
      await new Promise((resolve) => setTimeout(resolve, tick));
    }
    if (turn === this.turns) this.pause();
  }

  private async catchUp(): Promise<void> {
    const { history, library, painter } = this.app;
    this.isCatchingUp = true;
    try {
      while (this.wanted && !this.isClosed) {
        const { frame, change } = this.wanted;
        const { preview } = this;
        this.wanted = undefined;
        library.forgetStill(this.clip.source.id);
        if (preview?.has(frame)) {
          const { painted, original } = await preview.read(frame);
          if (preview !== this.preview || this.isClosed) continue;
          painter.lend();
          painter.stage.play(imageOfFrame(painted), original);
          if (!this.isPlaying) painter.stage.finish();
          this.original?.close();
          this.original = original;
        } else {
          await Promise.all(picturesOf(history.recipe, "photo").map((photo) => library.still(photo)));
          painter.repaint(change);
        }
      }
    } finally {
      this.isCatchingUp = false;
    }
  }
}

function untrimmed(recipe: Recipe): Recipe {
  return { ...recipe, from: undefined, to: undefined };
}
