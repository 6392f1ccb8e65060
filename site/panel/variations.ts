import type { App } from "../app";
import { sketch } from "../painting/sketch";
import { isComplete } from "../recipe/recipe";
import { find, make } from "../shell/dom";

const previewSide = 360;

/** One click fills a sheet with small previews, and a click on one adopts its recipe. */
export function installVariations(app: App): void {
  const sheet = find<HTMLDialogElement>("#sheet");
  const list = find("ul", sheet);

  const fill = async (signal: AbortSignal): Promise<void> => {
    const { value } = await app.bridge.call("vary", { recipe: app.history.recipe }, { signal });
    const cards = value.map(({ label, recipe }) => {
      const canvas = make("canvas");
      const adopt = (): void => {
        sheet.close();
        app.history.commit(recipe);
      };
      list.append(make("li", {}, make("button", { onclick: adopt }, canvas, make("span", {}, label))));
      return { canvas, recipe };
    });
    for (const { canvas, recipe } of cards) await sketch(app, canvas, { recipe, side: previewSide }, signal);
    list.ariaBusy = "false";
  };

  let abort = new AbortController();
  sheet.onclose = (): void => {
    if (!sheet.open) abort.abort();
  };
  find("#variations").onclick = (): void => {
    if (!isComplete(app.history.recipe)) return;
    abort.abort();
    abort = new AbortController();
    const { signal } = abort;
    list.replaceChildren();
    list.ariaBusy = "true";
    sheet.showModal();
    fill(signal).catch((fault: unknown) => {
      if (signal.aborted) return;
      sheet.close();
      app.status.fail(fault);
    });
  };
}
