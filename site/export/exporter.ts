import type { Library } from "../pictures/library";
import type { History } from "../recipe/history";
import { isComplete, pairRoles, picturesOf, type Recipe } from "../recipe/recipe";
import { find, make } from "../shell/dom";
import type { Status } from "../shell/status";
import type { CallOptions } from "../workers/bridge";
import type { Report } from "../workers/protocol";

/** How long the browser is given to start a download, in milliseconds. */
const downloadTime = 60_000;

/** Runs the calls that paint the recipe on show into a file, one after another, with a progress bar and Cancel. */
export class Exporter {
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly history: History,
    private readonly library: Library,
    private readonly status: Status,
  ) {}

  run<Result>(label: string, call: (recipe: Recipe, options: CallOptions) => Promise<Result>): Promise<Result> {
    const { history, library, status } = this;
    const box = find("#export");
    const bar = find<HTMLProgressElement>("progress", box);
    const abort = new AbortController();
    const report = (event: Report): void => {
      if (event.kind === "progress") bar.value = event.detail;
      else if (event.kind === "notice") status.notice(event.detail);
    };
    const asked = status.settled().then(() => {
      if (!isComplete(history.recipe)) throw new Error("Choose a photo and a painting first.");
      return { recipe: history.recipe, files: library.sources(history.recipe) };
    });
    const cancelled = new Promise<never>((_, reject) =>
      abort.signal.addEventListener("abort", () => reject(abort.signal.reason)),
    );

    const turn = Promise.allSettled([this.last]).then(async () => {
      find("label", box).textContent = label;
      find("#cancel").onclick = (): void => abort.abort();
      bar.removeAttribute("value");
      box.hidden = false;
      status.clear();
      status.announce(label);
      try {
        const { recipe, files } = await Promise.race([asked, cancelled]);
        return await call(recipe, { files, signal: abort.signal, report });
      } finally {
        box.hidden = true;
      }
    });
    this.last = turn.then(
      () => undefined,
      () => undefined,
    );
    return turn;
  }
}

/** Names a result after its pictures, as in "cat-starry-night.png". */
export function fileName(recipe: Recipe, extension: string): string {
  const stems = pairRoles.map((role) => stemOf(picturesOf(recipe, role)[0]?.name ?? recipe.method).slice(0, 40));
  return `${stems.join("-")}.${extension}`;
}

export function stemOf(name: string): string {
  return name.replace(/\.[^.]*$/, "");
}

export function download(file: File): void {
  const href = URL.createObjectURL(file);
  make("a", { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), downloadTime);
}
