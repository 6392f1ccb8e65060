// The recipe's pictures in the panel: the photo and the painting, and a list of any others.

import type { App } from "../app";
import { swapped, withoutPicture } from "../recipe/edits";
import { type Picture, picturesOf, placesObjects, type Recipe, type Role, takes } from "../recipe/recipe";
import { drawSmall, find, make } from "../shell/dom";

const words: Record<Role, string> = {
  photo: "Object",
  painting: "Painting",
  mask: "Mask",
  "painting-guide": "Guide for painting",
  "photo-guide": "Guide for photo",
};

/** The input that adds a picture of each role. */
const adders: [Role, string][] = [
  ["photo", "label:has(#more-photos)"],
  ["painting", "label:has(#more-paintings)"],
  ["mask", ".setting:has(#mask)"],
  ["photo-guide", ".setting:has(#photo-guide)"],
];

export function installSlots(app: App): void {
  find("#swap").onclick = (): void => app.history.commit(swapped(app.history.recipe));
  let shown: Recipe | undefined;
  app.history.watch((recipe) => {
    if (recipe.pictures === shown?.pictures && recipe.method === shown.method) return;
    shown = recipe;
    const firsts = (["photo", "painting"] as const).map((role) => fillSlot(app, recipe, role));
    find("#extras").replaceChildren(
      ...recipe.pictures.filter((each) => !firsts.includes(each)).map((each) => rowFor(app, each)),
    );
    for (const [role, selector] of adders) {
      const room = takes(recipe.method, role);
      find(selector).hidden = role === "mask" ? room === 0 : picturesOf(recipe, role).length >= room;
    }
  });
}

function fillSlot(app: App, recipe: Recipe, role: "photo" | "painting"): Picture | undefined {
  const slot = find(`.slot[data-role=${role}]`);
  const [picture] = picturesOf(recipe, role);
  if (role === "photo") find("b", slot).textContent = placesObjects(recipe.method) ? "Object" : "Photo";
  if (!picture) return undefined;
  find("span", slot).textContent = picture.name;
  find("input", slot).title = `Choose or drop another ${role}`;
  depict(app, find<HTMLCanvasElement>("canvas", slot), picture, 240);
  return picture;
}

function rowFor(app: App, picture: Picture): HTMLElement {
  const { history } = app;
  const canvas = make("canvas");
  depict(app, canvas, picture, 72);
  const remove = (): void => history.commit(withoutPicture(history.recipe, picture));
  return make(
    "li",
    {},
    canvas,
    make("p", {}, make("b", {}, words[picture.role]), " ", make("span", {}, picture.name)),
    ...(picture.role === "photo-guide" ? [weightOf(app, picture)] : []),
    make("button", { className: "icon", ariaLabel: `Remove ${picture.name}`, onclick: remove }, "✕"),
  );
}

function weightOf({ history }: App, guide: Picture): HTMLElement {
  const input = make("input", { type: "number", min: "0.1", max: "100", step: "any", required: true, title: "Weight" });
  input.ariaLabel = `Weight of ${guide.name}`;
  input.value = String(guide.weight || 1);
  input.onchange = (): void => {
    if (!input.reportValidity()) return;
    const pictures = history.recipe.pictures.map((each) =>
      each === guide ? { ...guide, weight: input.valueAsNumber } : each,
    );
    history.commit({ ...history.recipe, pictures });
  };
  return input;
}

function depict({ library }: App, canvas: HTMLCanvasElement, picture: Picture, side: number): void {
  if (canvas.dataset.id === picture.id) return;
  canvas.dataset.id = picture.id;
  library.still(picture).then(
    (still) => canvas.dataset.id === picture.id && drawSmall(canvas, still, side),
    () => undefined, // The painter reports it.
  );
}
