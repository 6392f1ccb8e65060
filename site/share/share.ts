// The Share panel: a link to the work, or its project file.

import type { App } from "../app";
import { saveProject } from "../export/project";
import { isComplete } from "../recipe/recipe";
import { find, make } from "../shell/dom";
import { isOwn, settingsAlone, withCopies } from "./copies";

export function installShare(app: App): void {
  const panel = new Panel(app);
  find("#share-project").onclick = (): void => saveProject(app);
  app.history.watch((_, change) => change === "live" || panel.refresh());
}

const hasClip = (): boolean => "clip" in document.body.dataset;

class Panel {
  private readonly box = find("#sharing");
  private readonly field = find<HTMLInputElement>("#link");
  private readonly side = find<HTMLSelectElement>("#copy-side");
  private readonly remark = find("#link-remark");
  private isOpen = false;
  private abort?: AbortController;

  constructor(private readonly app: App) {
    this.box.addEventListener("beforetoggle", (event) => {
      this.isOpen = event.newState === "open";
      if (this.isOpen) this.refresh();
    });
    this.box.addEventListener("change", () => this.refresh());
    this.field.onfocus = (): void => this.field.select();
    find("#copy-link").onclick = (): void => void this.copy(this.field.value, "The link");
    find("#copy-embed").onclick = (): void => void this.copy(this.embedCode(), "The code for an iframe");
  }

  /** A link is never left standing for an earlier recipe. */
  refresh(): void {
    this.abort?.abort();
    this.show("", "Making the link…");
    if (!this.isOpen) return;
    this.abort = new AbortController();
    const { signal } = this.abort;
    find("#own").hidden = hasClip() || !this.app.history.recipe.pictures.some(isOwn);
    this.fill(signal).catch(
      (fault: unknown) => signal.aborted || this.show("", `No link: ${(fault as Error).message}`, true),
    );
  }

  private async fill(signal: AbortSignal): Promise<void> {
    const { bridge, history } = this.app;
    if (!isComplete(history.recipe)) throw new Error("choose a photo and a painting first.");
    const wantsCopies = !hasClip() && find<HTMLInputElement>("#with-copies").checked;
    const work = wantsCopies
      ? await withCopies(this.app, history.recipe, Number(this.side.value))
      : settingsAlone(history.recipe);
    const files = work.recipe.pictures.map(({ id, name }, i) => ({ id, name, blob: work.files[i] ?? new Blob() }));
    const { fragment, safe } = (await bridge.call("link", { recipe: work.recipe }, { files, signal })).value;

    const link = new URL(`./#${fragment}`, location.href).href;
    const length = `${link.length.toLocaleString("en")} characters.`;
    const warning = ` Many chat apps cut a link at ${safe.toLocaleString("en")}; send it by mail, or send the project file.`;
    if (link.length > safe) this.show(link, length + warning, true);
    else if (hasClip()) this.show(link, `${length} It holds the settings, not the clip; a project holds both.`);
    else this.show(link, history.recipe.pictures.some(isOwn) ? length : `${length} It opens exactly this picture.`);
  }

  private show(link: string, remark: string, isWarning = false): void {
    this.field.value = link;
    this.remark.textContent = remark;
    this.remark.classList.toggle("warning", isWarning);
    for (const button of ["#copy-link", "#copy-embed"]) find<HTMLButtonElement>(button).disabled = !link;
  }

  private embedCode(): string {
    const src = new URL(`embed.html${new URL(this.field.value).hash}`, location.href).href;
    return make("iframe", { src, title: "Impasto", width: "640", height: "480" }).outerHTML;
  }

  private async copy(text: string, what: string): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      this.app.status.notice(`${what} is on the clipboard.`);
    } catch {
      this.field.focus();
      this.app.status.notice(
        "The browser did not let the page use the clipboard. The link is selected; copy it from there.",
      );
    }
  }
}
