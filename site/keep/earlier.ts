// The list of kept works, and the button that forgets them.

import type { App } from "../app";
import type { Edit } from "../pictures/intake";
import { blankRecipe } from "../recipe/recipe";
import { methods } from "../recipe/spec";
import { find, make } from "../shell/dom";
import type { Keeper } from "./keeper";
import type { Kept } from "./store";

export function installEarlier(app: App, keeper: Keeper, samplePair: () => Promise<Edit>): void {
  const dialog = find<HTMLDialogElement>("#kept");
  const open = (work: Kept): void => {
    dialog.close();
    dropLink();
    // An undo across two works would write the one over the other.
    void app.intake.apply(keeper.restore(work), "open");
  };
  find("#earlier").onclick = async (): Promise<void> => {
    const works = await keeper.others().catch(() => []);
    find("ul", dialog).replaceChildren(...works.map((work) => rowFor(work, () => open(work))));
    find("#nothing-kept").hidden = works.length > 0;
    dialog.showModal();
  };
  find("#forget").onclick = (): void => void app.intake.apply(forget(app, keeper, samplePair));
}

function rowFor({ recipe, saved }: Kept, onclick: () => void): HTMLElement {
  const method = methods.find(({ name }) => name === recipe.method)?.label ?? recipe.method;
  const when = new Date(saved).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  const names = recipe.pictures.map(({ name }) => name).join(" + ");
  return make("li", {}, make("button", { onclick }, make("span", {}, names), make("small", {}, `${method}, ${when}`)));
}

/** Starts over on the samples. Until the tab closes, Undo brings the work back. */
async function forget(app: App, keeper: Keeper, samplePair: () => Promise<Edit>): Promise<Edit> {
  const spared = await keeper.forget().catch(() => {
    throw new Error("This browser's storage is blocked, so the page can't clear it.");
  });
  app.status.notice(
    spared > 0
      ? "This browser has forgotten your work, but for what is open in other tabs."
      : "This browser has forgotten your work.",
  );
  const fresh = (await samplePair())(blankRecipe());
  return () => {
    dropLink();
    keeper.leave(fresh);
    return fresh;
  };
}

function dropLink(): void {
  window.history.replaceState(null, "", location.pathname + location.search);
}
