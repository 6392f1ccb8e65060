import type { App } from "../app";
import { sketch } from "../painting/sketch";
import { isComplete, type Recipe } from "../recipe/recipe";
import { find, make } from "../shell/dom";

const previewSide = 360;

/** One preview on a sheet. */
export interface Option {
  label: string;
  /** Is asked for when the preview's turn comes. */
  recipe(): Recipe | Promise<Recipe>;
  adopt(): void;
}

/** A dialog that fills with small previews. A click on one adopts it. */
export class Sheet {
  private readonly dialog = find<HTMLDialogElement>("#sheet");
  private readonly list = find("ul", this.dialog);
  private abort = new AbortController();

  constructor(private readonly app: App) {
    this.dialog.onclose = (): void => {
      if (!this.dialog.open) this.abort.abort();
    };
  }

  open(title: string, options: (signal: AbortSignal) => Promise<Option[]>): void {
    if (!isComplete(this.app.history.recipe)) return;
    this.abort.abort();
    this.abort = new AbortController();
    const { signal } = this.abort;
    find("#sheet-title").textContent = title;
    this.list.replaceChildren();
    this.list.ariaBusy = "true";
    this.dialog.showModal();
    options(signal)
      .then((all) => this.fill(all, signal))
      .catch((fault: unknown) => {
        if (signal.aborted) return;
        this.dialog.close();
        this.app.status.fail(fault);
      });
  }

  /** A preview that fails says why in its place, and the others go on. */
  private async fill(options: Option[], signal: AbortSignal): Promise<void> {
    signal.throwIfAborted();
    const cards = options.map((option) => {
      const canvas = make("canvas");
      const onclick = (): void => {
        this.dialog.close();
        option.adopt();
      };
      this.list.append(make("li", {}, make("button", { onclick }, canvas, make("span", {}, option.label))));
      return { canvas, option };
    });
    for (const { canvas, option } of cards) {
      try {
        await sketch(this.app, canvas, { recipe: await option.recipe(), side: previewSide }, signal);
      } catch (fault) {
        signal.throwIfAborted();
        canvas.after(make("small", { className: "warning" }, (fault as Error).message));
      }
    }
    this.list.ariaBusy = "false";
  }
}
