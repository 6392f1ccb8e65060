// The script that paints the live camera. The camera is asked for only when it starts.

import "./camera.css";
import type { App } from "../app";
import { checkCanvas, type Frame, imageOfFrame, paintFrames } from "../clip/film";
import { styled } from "../clip/style";
import { download, fileName } from "../export/exporter";
import { isComplete, type Mark, picturesOf, type Recipe, toolsOf } from "../recipe/recipe";
import { find, make } from "../shell/dom";
import { Lens } from "./lens";
import { Recording } from "./recording";

let viewfinder: Viewfinder | undefined;
let ready: Promise<unknown> | undefined;

export async function toggleCamera(app: App): Promise<void> {
  if (!isComplete(app.history.recipe)) throw new Error("Choose a painting first.");
  checkCanvas();
  ready ??= styled("camera");
  viewfinder ??= new Viewfinder(app);
  await ready;
  await viewfinder.toggle();
}

class Viewfinder {
  private lens?: Lens;
  private isAsking = false;
  /** Stops the painting of the recipe on show. */
  private abort?: AbortController;
  private recording?: Recording;
  private photo?: string;
  private readonly record = this.button("record", "Record", () => this.toggleRecording());
  private readonly turn = this.button("turn-camera", "Other camera", () =>
    this.open(this.lens?.facing === "user" ? "environment" : "user"),
  );
  private readonly snap = this.button("snap", "Take a still", () => this.takeStill());
  private readonly bar = make("div", { id: "viewfinder", role: "group", ariaLabel: "Camera", hidden: true });

  constructor(private readonly app: App) {
    this.snap.className = "primary";
    this.bar.append(
      this.snap,
      this.record,
      this.turn,
      this.button("close-camera", "Close", () => this.close()),
    );
    this.bar.onkeydown = ({ key }): void => void (key === "Escape" && this.close());
    find("#toolbar").before(this.bar);
    app.history.watch((recipe, change) => {
      if (!this.lens || change === "live") return;
      if (picturesOf(recipe, "photo")[0]?.id === this.photo) this.paint(this.lens, recipe);
      else this.close();
    });
    addEventListener("pagehide", () => this.close());
    document.addEventListener("visibilitychange", () => document.hidden && this.close());
  }

  async toggle(): Promise<void> {
    if (this.lens) this.close();
    else await this.open("user");
  }

  private async open(facing: Lens["facing"]): Promise<void> {
    if (this.isAsking) return;
    this.close();
    this.isAsking = true;
    const lens = await Lens.open(facing).finally(() => {
      this.isAsking = false;
    });
    if (document.hidden) return lens.close();
    lens.onEnd = (): void => {
      this.close();
      this.app.status.notice("The camera has stopped.");
    };
    const { recipe } = this.app.history;
    this.lens = lens;
    this.photo = picturesOf(recipe, "photo")[0]?.id;
    this.turn.hidden = !lens.hasOthers;
    this.record.hidden = !Recording.type;
    this.show(true);
    this.snap.focus();
    this.paint(lens, recipe);
  }

  /** Releases the camera. A recording in hand is saved. */
  private close(): void {
    if (!this.lens) return;
    if (this.recording) this.toggleRecording();
    if (this.bar.contains(document.activeElement)) find("#live").focus();
    this.abort?.abort();
    this.lens.close();
    this.lens = undefined;
    this.show(false);
    this.app.painter.repaint("committed");
  }

  private show(isOpen: boolean): void {
    this.bar.hidden = !isOpen;
    this.bar.dataset.frames = "0";
    find("#live").ariaPressed = String(isOpen);
    document.body.toggleAttribute("data-camera", isOpen);
  }

  private paint(lens: Lens, recipe: Recipe): void {
    const { painter, status } = this.app;
    this.abort?.abort();
    this.abort = new AbortController();
    // Other marks were drawn for the photo.
    const isOnPainting = ({ tool }: Mark): boolean =>
      toolsOf(recipe).some(({ name, on }) => name === tool && on === "painting");
    const write = async (frame: Frame): Promise<void> => {
      const pixels = imageOfFrame(frame);
      painter.lend();
      painter.stage.play(pixels, lens.original());
      this.recording?.add(pixels);
      if (this.recording) this.record.textContent = `Stop ${this.recording.clock}`;
      if (this.recording?.isFull) this.toggleRecording();
      this.bar.dataset.frames = String(Number(this.bar.dataset.frames) + 1);
    };
    const film = {
      recipe: { ...recipe, size: undefined, marks: recipe.marks?.filter(isOnPainting) },
      live: true,
      signal: this.abort.signal,
      read: () => lens.next(),
      write,
    };
    paintFrames(this.app, film).catch((fault: unknown) => {
      if (film.signal.aborted) return;
      this.close();
      void status.settled().then(() => status.fail(fault));
    });
  }

  /** The still becomes the photo, at the camera's full size. */
  private async takeStill(): Promise<void> {
    const file = await this.lens?.still();
    if (file) this.app.intake.take([{ file, role: "photo", index: 0 }]);
  }

  private toggleRecording(): void {
    const { recording } = this;
    this.recording = recording || !this.lens ? undefined : new Recording(this.lens.size);
    this.record.textContent = this.recording ? "Stop" : "Record";
    const { recipe } = this.app.history;
    const pictures = [{ role: "photo" as const, id: "", name: "camera" }, ...picturesOf(recipe, "painting")];
    recording?.finish().then(
      ({ blob, extension }) =>
        download(new File([blob], fileName({ ...recipe, pictures }, extension), { type: blob.type })),
      (fault: unknown) => this.app.status.fail(fault),
    );
  }

  private button(id: string, label: string, act: () => unknown): HTMLButtonElement {
    return make(
      "button",
      {
        id,
        onclick: () =>
          Promise.resolve()
            .then(act)
            .catch((fault: unknown) => this.app.status.fail(fault)),
      },
      label,
    );
  }
}
