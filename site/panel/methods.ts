import type { App } from "../app";
import { sketch } from "../painting/sketch";
import type { Edit } from "../pictures/intake";
import { withMethod, withStandIns } from "../recipe/edits";
import { blankRecipe, isComplete, pairRoles, picturesOf, type Recipe } from "../recipe/recipe";
import { methods, specOf } from "../recipe/spec";
import { find, make } from "../shell/dom";

const thumbnailSide = 192;
/** Thumbnails wait for a lull of so many milliseconds, and never hold up an edit. */
const lull = 300;

/** Offers the methods by their purposes, each by a thumbnail of the user's own pair. */
export function installMethods(app: App, samplePair: () => Promise<Edit>): void {
  const { history, intake, status } = app;
  // A picture that the last method had no use for comes back from the work before it, or else is a sample.
  const choose = (method: string): void => {
    const next = withStandIns(withMethod(history.recipe, method), history.earlier);
    if (isComplete(next) || !isComplete(history.recipe)) history.commit(next);
    else
      void intake.apply(
        samplePair().then((edit) => (now) => withStandIns(withMethod(now, method), [edit(blankRecipe())])),
      );
  };
  const cards = methods.map(({ name, label, summary, purpose }) => {
    const onchange = (): void => choose(name);
    const radio = make("input", { type: "radio", name: "method", value: name, title: summary, onchange });
    const canvas = make("canvas");
    const card = make("label", { className: "picker" }, radio, canvas, make("span", {}, label));
    return { name, purpose, radio, canvas, card };
  });
  const group = find("#methods");
  for (const purpose of new Set(methods.map((each) => each.purpose))) {
    const members = cards.filter((each) => each.purpose === purpose).map(({ card }) => card);
    const box = make("fieldset", {}, make("legend", {}, purpose), ...members);
    box.style.setProperty("--count", String(members.length));
    group.append(box);
  }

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
    const recipes = [history.recipe, ...history.earlier];
    const pictures = pairRoles.flatMap((role) => recipes.flatMap((each) => picturesOf(each, role)).slice(0, 1));
    for (const { name, canvas } of cards) {
      const recipe = withMethod({ ...blankRecipe(), pictures }, name);
      const pair = recipe.pictures.map(({ id }) => id).join(" ");
      if (canvas.dataset.pair === pair) continue;
      const preview = { recipe, side: thumbnailSide, rough: true };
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
