import type { Library } from "../pictures/library";
import type { Change } from "../recipe/history";
import { isComplete, isTile, picturesOf, type Recipe, type Role, sameRecipe, toolsOf } from "../recipe/recipe";
import { specOf } from "../recipe/spec";
import { find } from "../shell/dom";
import type { Status } from "../shell/status";
import type { Stage } from "../stage/stage";
import type { Bridge } from "../workers/bridge";
import { type Calls, imageOf, type Preview, type Report, type Size } from "../workers/protocol";
import { EnergyPlot } from "./plot";

/** While a slider moves, drafts get the size that takes about this many milliseconds. */
const draftTime = 110;
const draftSides = [96, 128, 192, 256, 384, 512];
/** A slider that rests for so many milliseconds gets the whole picture. */
const restTime = 250;
/** The least milliseconds between two steps of the progress bar. Each makes the browser draw the page. */
const barTime = 200;

/** Keeps the stage's picture in step with the recipe. */
export class Painter {
  /** The full size of the last result. */
  full?: Size;
  /** Is told of a recipe that can't be painted, once the user has been. */
  onRefusal?: (recipe: Recipe) => void;
  /** Is told what a setting's "auto" came to. */
  onChosen?: (setting: string, value: string) => void;
  private readonly plot = new EnergyPlot();
  private readonly bar = find<HTMLProgressElement>("#progress");
  private barMoved = 0;
  /** What jobs have remarked, and whether the last one has. A remark goes once it no longer holds. */
  private readonly remarks = new Map<string, boolean>();
  private wanted?: Recipe;
  /** The last recipe that was painted whole, while the stage still shows it. */
  private painted?: Recipe;
  /** When a slider last moved, unless it has been let go. */
  private slid?: number;
  private draftStep = 2;
  private running = false;
  private isLent = false;
  private job?: { recipe: Recipe; isDraft: boolean; abort: AbortController };
  private staged: Promise<void> = Promise.resolve();
  private wake?: () => void;

  constructor(
    readonly stage: Stage,
    private readonly bridge: Bridge,
    private readonly library: Library,
    private readonly status: Status,
    private readonly side: number,
  ) {}

  follow(recipe: Recipe, change: Change): void {
    if (!isComplete(recipe)) return;
    const isLive = change === "live";
    const sliding = isLive && (recipe.settings !== this.wanted?.settings || isBeingDrawn(recipe));
    this.slid = sliding ? performance.now() : undefined;
    this.wanted = recipe;
    const { job } = this;
    // A job that is always cancelled shows nothing, so a drag lets it finish and the latest recipe follows.
    // Only a slider cuts a whole picture short, to go on with drafts.
    const mayFinish = job?.isDraft ? isLive : (isLive && !sliding) || sameRecipe(job?.recipe, recipe);
    if (!mayFinish) job?.abort.abort();
    this.staged = this.status.during(() => this.showScene(recipe));
    this.wake?.();
    if (!this.running) void this.status.during(() => this.catchUp());
  }

  /** Leaves the stage to a moving picture, until `repaint`. */
  lend(): void {
    this.isLent = true;
    this.job?.abort.abort();
  }

  /** Paints the recipe again, since its photo shows another frame or the stage was lent. A live change gets drafts. */
  repaint(change: Change): void {
    this.isLent = false;
    this.painted = undefined;
    if (!this.job?.isDraft) this.job?.abort.abort();
    if (this.wanted) this.follow({ ...this.wanted, settings: { ...this.wanted.settings } }, change);
  }

  private async showScene(recipe: Recipe): Promise<void> {
    const stills = (role: Role): Promise<ImageBitmap[]> =>
      Promise.all(picturesOf(recipe, role).map((each) => this.library.still(each)));
    const [photos, paintings] = await Promise.all([stills("photo"), stills("painting")]);
    if (recipe === this.wanted)
      this.stage.show({
        spec: specOf(recipe.method),
        tools: toolsOf(recipe),
        marks: recipe.marks ?? [],
        photos,
        paintings,
        tiled: isTile(recipe),
      });
  }

  private async catchUp(): Promise<void> {
    this.running = true;
    let drafted: Recipe | undefined;
    let failed: Recipe | undefined;
    if (this.slid !== undefined) await this.pause(0); // A key's step on a slider is committed at once, and needs no draft.
    while (!this.isLent && this.wanted && this.wanted !== failed && !sameRecipe(this.wanted, this.painted)) {
      const recipe = this.wanted;
      const rest = this.slid === undefined || recipe !== drafted ? 0 : this.slid + restTime - performance.now();
      // A picture that is being read is about to change the recipe.
      if (rest > 0 || this.library.isReading) {
        await this.pause(Math.max(rest, 10));
        continue;
      }
      const isDraft = this.slid !== undefined && recipe !== drafted;
      const abort = new AbortController();
      this.job = { recipe, isDraft, abort };
      drafted = recipe;
      try {
        await (isDraft ? this.draft(recipe, abort.signal) : this.paint(recipe, abort.signal));
      } catch (fault) {
        if (abort.signal.aborted || recipe !== this.wanted) continue;
        failed = recipe;
        this.stage.finish();
        this.status.fail(fault);
        this.onRefusal?.(recipe);
      } finally {
        this.job = undefined;
      }
    }
    this.running = false;
  }

  private pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      this.wake = resolve;
      setTimeout(resolve, milliseconds);
    });
  }

  /** A draft shows only once it is whole, since its own coarser steps would flicker. */
  private async draft(recipe: Recipe, signal: AbortSignal): Promise<void> {
    const start = performance.now();
    const events: Report[] = [];
    await this.call({ recipe, side: draftSides[this.draftStep] as number, rough: true }, signal, (event) =>
      events.push(event),
    );
    this.begin(recipe);
    for (const event of events) this.display(event);
    const duration = record("draft", start);
    if (duration > 1.4 * draftTime) this.draftStep = Math.max(0, this.draftStep - 1);
    if (duration < 0.5 * draftTime) this.draftStep = Math.min(draftSides.length - 1, this.draftStep + 1);
  }

  private async paint(recipe: Recipe, signal: AbortSignal): Promise<void> {
    const start = performance.now();
    let firstFrame: number | undefined;
    // The workers start at once, but the stage must have the scene before it hears of the job.
    const begun = this.staged.then(() => this.begin(recipe));
    this.status.announce("Painting…");
    const { full, passes } = await this.call({ recipe, side: this.side }, signal, async (event) => {
      await begun;
      if (event.kind === "frame") firstFrame ??= performance.now();
      this.display(event);
    });
    await begun;
    signal.throwIfAborted();
    this.painted = recipe;
    this.full = full;
    this.stage.finish();
    this.plot.draw();
    for (const [remark, holds] of this.remarks) if (!holds && this.remarks.delete(remark)) this.status.withdraw(remark);
    record("paint", start, { firstFrame, passes });
    find("#size").textContent = `${full.width} × ${full.height}`;
    this.status.announce(`Painted. It saves at ${full.width} by ${full.height} pixels.`);
  }

  private async call(
    preview: Preview,
    signal: AbortSignal,
    report: (event: Report) => void,
  ): Promise<Calls["paint"][1]> {
    this.painted = undefined;
    const files = this.library.sources(preview.recipe);
    return (await this.bridge.call("paint", preview, { files, signal, report })).value;
  }

  private begin(recipe: Recipe): void {
    this.bar.value = 0;
    this.barMoved = performance.now();
    for (const remark of this.remarks.keys()) this.remarks.set(remark, false);
    this.plot.restart(recipe.method);
    this.stage.begin();
  }

  private moveBar(percent: number): void {
    if (performance.now() < this.barMoved + barTime) return;
    this.bar.value = percent;
    this.barMoved = performance.now();
  }

  private display(event: Report): void {
    if (event.kind === "frame") this.stage.frame({ ...event.detail, pixels: imageOf(event) });
    else if (event.kind === "sprite") this.stage.sprite(event.detail.group, imageOf(event));
    else if (event.kind === "overlay") this.stage.overlay({ ...event.detail, paths: event.bytes });
    else if (event.kind === "sample") this.plot.add(event.detail);
    else if (event.kind === "progress") this.moveBar(event.detail);
    else if (event.kind === "notice") this.remark(event.detail);
    else if (event.kind === "chosen") this.onChosen?.(event.detail.setting, event.detail.value);
  }

  private remark(sentence: string): void {
    if (!this.remarks.has(sentence)) this.status.notice(sentence);
    this.remarks.set(sentence, true);
  }
}

/** A tool whose marks are painted as they are drawn gets drafts, as a slider does. */
function isBeingDrawn({ method, marks }: Recipe): boolean {
  return Boolean(specOf(method).tools?.some(({ name, live }) => live && name === marks?.at(-1)?.tool));
}

/** Puts a job on the browser's performance timeline, where the benchmark reads it, and returns its milliseconds. */
function record(name: string, start: number, detail?: object): number {
  performance.clearMeasures(name);
  return performance.measure(name, { start, detail }).duration;
}
