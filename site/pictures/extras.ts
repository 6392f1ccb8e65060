// The pictures beyond the pair: their list, and the inputs that add one.

import type { App } from "../app";
import { withoutPicture } from "../recipe/edits";
import type { History } from "../recipe/history";
import { type Picture, pairRoles, picturesOf, type Role } from "../recipe/recipe";
import { takes } from "../recipe/spec";
import { find, iconButton, make } from "../shell/dom";
import { depict } from "./slots";

const words: Record<Role, string> = {
  photo: "Object",
  painting: "Painting",
  mask: "Mask",
  "painting-guide": "Guide for painting",
  "photo-guide": "Guide for photo",
};

const adders: [Role, string][] = [
  ["photo", "label:has(#more-photos)"],
  ["painting", "label:has(#more-paintings)"],
  ["mask", ".setting:has(#mask)"],
  ["photo-guide", ".setting:has(#photo-guide)"],
];

export function installExtras(app: App): void {
  const list = find("#extras");
  let listed = "";
  app.history.watch((recipe, change) => {
    if (change === "live") return;
    const firsts = pairRoles.map((role) => picturesOf(recipe, role)[0]);
    const extras = recipe.pictures.filter((each) => !firsts.includes(each));
    // The rows stay while their pictures do, so that a weight keeps the focus as it changes.
    const key = extras.map(({ role, id }) => role + id).join();
    if (key !== listed) list.replaceChildren(...extras.map((each) => rowFor(app, each)));
    listed = key;
    const guides = picturesOf(recipe, "photo-guide");
    for (const [i, input] of list.querySelectorAll("input").entries()) input.valueAsNumber = guides[i]?.weight || 1;

    for (const [role, selector] of adders) {
      const room = takes(recipe.method, role);
      find(selector).hidden = role === "mask" ? room === 0 : picturesOf(recipe, role).length >= room;
    }
  });
}

function rowFor({ history, library }: App, picture: Picture): HTMLElement {
  const { role, id, name } = picture;
  // Every edit may copy the picture, and one file may be the first of its role too.
  const current = (): Picture => picturesOf(history.recipe, role).findLast((each) => each.id === id) as Picture;
  const canvas = make("canvas");
  depict(library, canvas, picture, 72);
  return make(
    "li",
    {},
    canvas,
    make("p", {}, make("b", {}, words[role]), " ", make("span", {}, name)),
    ...(role === "photo-guide" ? [weightOf(history, current)] : []),
    iconButton("close", `Remove ${name}`, () => history.commit(withoutPicture(history.recipe, current()))),
  );
}

function weightOf(history: History, guide: () => Picture): HTMLElement {
  const input = make("input", { type: "number", min: "0.1", max: "100", step: "any", required: true, title: "Weight" });
  input.ariaLabel = `Weight of ${guide().name}`;
  input.onchange = (): void => {
    if (!input.reportValidity()) return;
    const weighed = (each: Picture): Picture => (each === guide() ? { ...each, weight: input.valueAsNumber } : each);
    history.commit({ ...history.recipe, pictures: history.recipe.pictures.map(weighed) });
  };
  return input;
}
