// The cards of the photo and the painting.

import type { App } from "../app";
import { swapped } from "../recipe/edits";
import { type Picture, pairRoles, picturesOf, type Recipe, type Role } from "../recipe/recipe";
import { placesObjects } from "../recipe/spec";
import { shrunk } from "../shell/canvas";
import { find } from "../shell/dom";
import type { Library } from "./library";

export function installSlots(app: App): void {
  find("#swap").onclick = (): void => app.history.commit(swapped(app.history.recipe));
  find("#invitation").onclick = (): void => find("#photo").click();
  app.history.watch((recipe, change) => {
    if (change === "live") return;
    for (const role of pairRoles) fillSlot(app, recipe, role);
    stressNextStep(recipe);
  });
}

/** One button has the accent colour: the invitation while a sample stands in for the photo, and then Save. */
function stressNextStep(recipe: Recipe): void {
  const hasOwn = picturesOf(recipe, "photo").some(({ gallery }) => !gallery);
  find("#invitation").classList.toggle("primary", !hasOwn);
  for (const button of ["#save", "#more"]) find(button).classList.toggle("primary", hasOwn);
}

function fillSlot({ library }: App, recipe: Recipe, role: Role): void {
  const slot = find(`.slot[data-role=${role}]`);
  const [picture] = picturesOf(recipe, role);
  if (role === "photo") find("b", slot).textContent = placesObjects(recipe.method) ? "Object" : "Photo";
  if (!picture) return;
  find("span", slot).textContent = picture.name;
  find("input", slot).title = `${picture.name}\nChoose or drop another`;
  depict(library, find<HTMLCanvasElement>("canvas", slot), picture, 240);
}

/** Draws a picture on a canvas, with a short side of at most so many pixels. */
export function depict(library: Library, canvas: HTMLCanvasElement, picture: Picture, side: number): void {
  if (canvas.dataset.id === picture.id) return;
  canvas.dataset.id = picture.id;
  library.still(picture).then(
    (still) => canvas.dataset.id === picture.id && shrunk(still, side / Math.min(still.width, still.height), canvas),
    () => undefined, // The painter reports it.
  );
}
