import type { App } from "../app";
import type { Change } from "../recipe/history";
import { picturesOf, type Recipe } from "../recipe/recipe";
import { find, iconButton, make } from "../shell/dom";
import type { Clip } from "./clip";
import { addKeys, keepAsKey, keyMethod, saveFrame } from "./keys";
import { Player } from "./player";
import { clock } from "./save";

/** The bar under the stage that scrubs, trims and plays a clip, and takes its keys. */
export class Timeline {
  private player?: Player;
  /** The stretch while one of its ends is being moved. */
  private dragged?: [first: number, end: number];
  private readonly play = iconButton("play", "Play", () => this.toggle());
  private readonly frame = slider("frame", "Frame");
  private readonly from = slider("trim-from", "Start of the clip");
  private readonly to = slider("trim-to", "End of the clip");
  private readonly readout = make("span", { id: "frame-readout", className: "quiet" });
  private readonly marks = make("div", { className: "key-marks" });
  private readonly track = make("div", { className: "track" }, this.marks, this.frame, this.from, this.to);
  private readonly box = make("div", { id: "timeline", role: "group", ariaLabel: "Timeline", hidden: true });
  private readonly saveTitle = find("#save").title;

  constructor(private readonly app: App) {
    this.play.id = "play";
    this.box.append(this.readout, this.play, this.track, ...this.keyMenu());
    find("#toolbar").before(this.box);
    for (const [type, change] of [
      ["input", "live"],
      ["change", "committed"],
    ] as const) {
      this.frame.addEventListener(type, () => this.scrub(this.frame.valueAsNumber, change));
      for (const handle of [this.from, this.to]) handle.addEventListener(type, () => this.trim(handle, change));
    }
    this.box.onkeydown = (event): void => {
      if (event.key !== " " || !(event.target instanceof HTMLInputElement) || event.target.type !== "range") return;
      event.preventDefault();
      this.toggle();
    };
    this.box.ondrop = (event): void => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (!this.player || !keyMethod || files.length === 0) return;
      event.preventDefault();
      event.stopPropagation();
      find("#drop").hidden = true;
      addKeys(app, this.player.clip, files);
    };
    find("#live").addEventListener("click", () => this.pause());
  }

  /** Call after every change of the recipe, with its clip if it has one. */
  follow(clip: Clip | undefined, recipe: Recipe, change: Change): void {
    if (clip !== this.player?.clip) {
      this.player?.close();
      this.player = clip && new Player(this.app, clip, () => this.draw());
      this.box.hidden = !clip;
      find("#save").title = clip ? "Save the clip with its sound (Ctrl+S)" : this.saveTitle;
    }
    const keys = clip ? picturesOf(recipe, "key") : [];
    if (clip) document.body.dataset.clip = keys.length > 0 ? "keyed" : "plain";
    else delete document.body.dataset.clip;
    if (change !== "live")
      this.marks.replaceChildren(...keys.map(({ frame = 0 }) => this.mark(frame, clip?.length ?? 0)));
    this.player?.follow(recipe, change);
    this.draw();
  }

  pause(): void {
    this.player?.pause();
    this.player?.preview?.stop();
  }

  private toggle(): void {
    if (this.player?.isPlaying) this.player.pause();
    else this.player?.play();
  }

  private scrub(frame: number, change: Change): void {
    this.player?.pause();
    this.player?.seek(frame, change);
  }

  /** The frame under a moving handle is on show. Only letting go changes the recipe. */
  private trim(handle: HTMLInputElement, change: Change): void {
    const clip = this.player?.clip;
    if (!clip) return;
    const [from, to] = [this.from.valueAsNumber, this.to.valueAsNumber];
    const [first, last] = handle === this.from ? [Math.min(from, to), to] : [from, Math.max(from, to)];
    this.dragged = change === "live" ? [first, last + 1] : undefined;
    if (change !== "live") {
      const { history } = this.app;
      history.commit({
        ...history.recipe,
        from: first > 0 ? clip.timeOf(first) : undefined,
        to: last + 1 < clip.length ? clip.timeOf(last + 1) : undefined,
      });
    }
    this.scrub(handle === this.from ? first : last, change);
  }

  private draw(): void {
    if (!this.player) return;
    const { clip, preview, isPlaying } = this.player;
    const [first, end] = this.dragged ?? clip.stretch(this.app.history.recipe);
    const describe = (frame: number): string => `Frame ${frame}, ${clip.timeOf(frame).toFixed(2)} s`;
    for (const [input, frame] of [
      [this.frame, clip.present],
      [this.from, first],
      [this.to, end - 1],
    ] as const) {
      Object.assign(input, { max: clip.length - 1, value: frame, ariaValueText: describe(frame) });
    }
    const places = {
      from: first,
      to: end - 1,
      "painted-from": preview?.first ?? 0,
      "painted-to": preview ? preview.end - 1 : 0,
    };
    for (const [name, frame] of Object.entries(places))
      this.track.style.setProperty(`--${name}`, share(frame, clip.length));
    this.from.classList.toggle("above", first > clip.length / 2);
    this.box.dataset.painted = String(preview ? preview.end - preview.first : 0);
    this.readout.textContent = `${describe(clip.present)} · saves ${clock(clip.timeOf(end) - clip.timeOf(first))}`;
    const symbol = isPlaying ? "pause" : "play";
    if (this.play.dataset.symbol === symbol) return;
    const { title, firstChild } = iconButton(symbol, isPlaying ? "Pause" : "Play", () => undefined);
    Object.assign(this.play, { title, ariaLabel: title }).replaceChildren(firstChild as Node);
    this.play.dataset.symbol = symbol;
  }

  private mark(frame: number, length: number): HTMLElement {
    const label = `Key at frame ${frame}`;
    const mark = make("button", { title: label, ariaLabel: label, onclick: () => this.scrub(frame, "committed") });
    mark.style.setProperty("--at", share(frame, length));
    return mark;
  }

  private keyMenu(): HTMLElement[] {
    if (!keyMethod) return [];
    const button = (id: string, label: string, title: string, act: (clip: Clip) => Promise<void>): HTMLElement =>
      make(
        "button",
        {
          id,
          title,
          onclick: () => this.player && act(this.player.clip).catch((fault: unknown) => this.app.status.fail(fault)),
        },
        label,
      );
    const input = make("input", { id: "key", type: "file", accept: "image/*", multiple: true });
    input.title = "A frame that you have painted over. The other frames follow it. You can drop it here too.";
    input.onchange = (): void => {
      if (this.player) addKeys(this.app, this.player.clip, [...(input.files ?? [])]);
      input.value = "";
    };
    const menu: HTMLElement = make(
      "div",
      { id: "key-menu", popover: "auto", onclick: () => menu.togglePopover(false) },
      make("p", { className: "quiet" }, "Paint over a frame, and the whole clip follows it."),
      button("save-frame", "Save this frame", "Unpainted, to paint over it elsewhere", saveFrame),
      make("label", { className: "picker button" }, "Add a painted frame", input),
      button("as-key", "Use the result as a key", "This frame, as it is painted now", (clip) =>
        keepAsKey(this.app, clip),
      ),
    );
    return [make("button", { id: "keys", popoverTargetElement: menu }, "Keys"), menu];
  }
}

function slider(id: string, ariaLabel: string): HTMLInputElement {
  return make("input", { id, type: "range", min: "0", step: "1", ariaLabel });
}

/** Where a frame lies along the track, from 0 to 1. */
function share(frame: number, length: number): string {
  return String(Math.max(0, frame) / Math.max(1, length - 1));
}
