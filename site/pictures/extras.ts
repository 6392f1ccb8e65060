// The pictures beyond the pair: their list, their weights, and the inputs that add one.

import type { App } from "../app";
import { withoutPicture } from "../recipe/edits";
import type { History } from "../recipe/history";
import { type Picture, picturesOf, type Recipe, type Role } from "../recipe/recipe";
import { labelOf, specOf, takes } from "../recipe/spec";
import { find, iconButton, make } from "../shell/dom";
import { cardRoles, depict } from "./slots";

/** The pictures that carry a weight: each is one half of a pair. */
const weighted: Role[] = ["original", "photo-guide"];

const adders: [Role, string][] = [
  ["photo", "label:has(#more-photos)"],
  ["painting", "label:has(#more-paintings)"],
  ["mask", ".setting:has(#mask)"],
  ["photo-guide", ".setting:has(#photo-guide)"],
];

export function installExtras(app: App): void {
  let listed = "";
  app.history.watch((recipe, change) => {
    if (change === "live") return;
    const firsts = cardRoles.map((role) => picturesOf(recipe, role)[0]);
    const extras = recipe.pictures.filter((each) => !firsts.includes(each));
    const originals = picturesOf(recipe, "original");
    // The rows stay while their pictures do, so that a weight keeps the focus as it changes.
    const key = [recipe.method, ...[...originals, ...extras].map(({ role, id }) => role + id)].join();
    if (key !== listed) {
      find("#extras").replaceChildren(...extras.map((each) => rowFor(app, each)));
      find("#original-options").replaceChildren(...originals.flatMap((each) => controlsFor(app.history, each)));
    }
    listed = key;
    const weights = weighted.flatMap((role) => picturesOf(recipe, role)).map(({ weight }) => weight || 1);
    for (const [i, input] of document.querySelectorAll<HTMLInputElement>(".weight input").entries()) {
      input.valueAsNumber = weights[i] ?? 1;
    }
    offerAdders(recipe);
  });
}

/** A method that has a word of its own for a mask or a guide gets that input among the main controls, not under Fine tune. */
function offerAdders(recipe: Recipe): void {
  for (const [role, selector] of adders) {
    const [adder, room] = [find(selector), takes(recipe.method, role)];
    adder.hidden = role === "mask" ? room === 0 : picturesOf(recipe, role).length >= room;
    if (!adder.matches(".setting")) continue;
    const home = find(specOf(recipe.method).roleLabels?.[role] ? "#further" : "#fine-pictures");
    if (adder.parentElement !== home) home.append(adder);
  }
  find(".setting:has(#mask) > span").textContent = labelOf(recipe.method, "mask");
}

function rowFor({ history, library }: App, picture: Picture): HTMLElement {
  const canvas = make("canvas");
  depict(library, canvas, picture, 72);
  const label = make("b", {}, labelOf(history.recipe.method, picture.role));
  const words = make("p", {}, label, " ", make("span", {}, picture.name));
  return make("li", {}, canvas, words, ...controlsFor(history, picture));
}

function controlsFor(history: History, { role, id, name }: Picture): HTMLElement[] {
  // Every edit may copy the picture, and one file may be the first of its role too.
  const current = (): Picture => picturesOf(history.recipe, role).findLast((each) => each.id === id) as Picture;
  return [
    ...(weighted.includes(role) ? [weightOf(history, current)] : []),
    iconButton("close", `Remove ${name}`, () => history.commit(withoutPicture(history.recipe, current()))),
  ];
}

function weightOf(history: History, guide: () => Picture): HTMLElement {
  const input = make("input", { type: "number", min: "0.1", max: "100", step: "any", required: true });
  input.ariaLabel = `Weight of ${guide().name}`;
  input.onchange = (): void => {
    if (!input.reportValidity()) return;
    const weighed = (each: Picture): Picture => (each === guide() ? { ...each, weight: input.valueAsNumber } : each);
    history.commit({ ...history.recipe, pictures: history.recipe.pictures.map(weighed) });
  };
  return make("label", { className: "weight quiet" }, "Weight", input);
}
