import type { App } from "../app";
import { sketch } from "../painting/sketch";
import { withMethod } from "../recipe/edits";
import { isComplete, picturesOf, type Recipe } from "../recipe/recipe";
import { methods, specOf } from "../recipe/spec";
import { find, make } from "../shell/dom";

const thumbnailSide = 192;
/** Thumbnails wait for a lull of so many milliseconds, and never hold up an edit. */
const lull = 300;

/** Offers the methods, each by a thumbnail of the user's own pair. */
export function installMethods(app: App): void {
  const { history, status } = app;
  const group = find("#methods");
  const cards = methods.map(({ name, label, summary }) => {
    const onchange = (): void => history.commit(withMethod(history.recipe, name));
    const radio = make("input", { type: "radio", name: "method", value: name, title: summary, onchange });
    const canvas = make("canvas");
    group.append(make("label", { className: "picker" }, radio, canvas, make("span", {}, label)));
    return { name, radio, canvas };
  });

  const show = ({ method }: Recipe): void => {
    const { label, summary, limit } = specOf(method);
    for (const { name, radio } of cards) radio.checked = name === method;
    find("#summary").textContent = summary;
    find("#limit").textContent = limit
      ? `${label} works on up to ${(limit / 1e6).toPrecision(2)} megapixels, and enlarges beyond that.`
      : "";
  };
  show(history.recipe);
  history.watch(show);

  const redraw = async (signal: AbortSignal): Promise<void> => {
    const { recipe } = history;
    const pictures = [...picturesOf(recipe, "photo").slice(0, 1), ...picturesOf(recipe, "painting").slice(0, 1)];
    const pair = pictures.map(({ id }) => id).join(" ");
    for (const { name, canvas } of cards) {
      if (canvas.dataset.pair === pair) continue;
      const preview = { recipe: { version: recipe.version, method: name, pictures }, side: thumbnailSide, rough: true };
      await sketch(app, canvas, preview, signal).catch(() => {
        if (!signal.aborted) canvas.classList.remove("painted"); // Choosing the method tells why.
      });
      if (signal.aborted) return;
      canvas.dataset.pair = pair;
    }
    group.ariaBusy = "false";
  };

  let abort = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  status.watch((busy) => {
    abort.abort();
    clearTimeout(timer);
    group.ariaBusy = String(isComplete(history.recipe));
    if (busy || !isComplete(history.recipe)) return;
    abort = new AbortController();
    timer = setTimeout(() => void redraw(abort.signal), lull);
  });
}
