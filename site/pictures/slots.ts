// The cards of the photo, the painting and its original. Each shows with the methods that take it.

import type { App } from "../app";
import { swapped } from "../recipe/edits";
import { type Picture, pairRoles, picturesOf, type Recipe, type Role } from "../recipe/recipe";
import { labelOf, takes } from "../recipe/spec";
import { shrunk } from "../shell/canvas";
import { find } from "../shell/dom";
import type { Library } from "./library";

/** The roles whose first picture has a card. */
export const cardRoles = [...pairRoles, "original"] as const;

export function installSlots(app: App): void {
  find("#swap").onclick = (): void => app.history.commit(swapped(app.history.recipe));
  find("#invitation").onclick = (): void => find("#photo").click();
  app.history.watch((recipe, change) => {
    if (change === "live") return;
    for (const role of cardRoles) fillSlot(app, recipe, role);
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
  const canvas = find<HTMLCanvasElement>("canvas", slot);
  const label = labelOf(recipe.method, role);
  const isTaken = takes(recipe.method, role) > 0;
  find(`#${role}-source`).classList.toggle("unused", !isTaken);
  for (const target of document.querySelectorAll<HTMLElement>(`#drop [data-role=${role}]`)) {
    target.hidden = !isTaken;
    find("b", target).textContent = label;
  }
  find("b", slot).textContent = label;
  find("span", slot).textContent = picture?.name ?? "";
  find("input", slot).title = picture ? `${picture.name}\nChoose or drop another` : "Choose or drop a picture";
  slot.classList.toggle("empty", !picture);
  if (picture) depict(library, canvas, picture, 240);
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
