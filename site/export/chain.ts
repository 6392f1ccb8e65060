import type { App } from "../app";
import { withMethod, withPicture } from "../recipe/edits";
import { blankRecipe, type Picture, pairRoles, type Recipe, type Role } from "../recipe/recipe";
import { labelOf, takes } from "../recipe/spec";
import { find } from "../shell/dom";
import { fileName } from "./exporter";
import { render } from "./render";

/** One click makes the result, at full size, the next photo or painting. */
export function installChain(app: App): void {
  for (const role of pairRoles) {
    find(`#as-${role}`).onclick = (): void => void chain(app, role).catch((fault: unknown) => app.status.fail(fault));
  }
  app.history.watch(({ method }, change) => {
    if (change !== "live") find("#as-photo").textContent = `Result as ${labelOf(method, "photo").toLowerCase()}`;
  });
}

function chain(app: App, role: Role): Promise<void> {
  return app.exporter.run(`Making the next ${role}…`, async (recipe, options) => {
    const file = await render(app.bridge, recipe, "png", options);
    const reading = app.library.add(role, fileName(recipe, "png"), file);
    void app.intake.apply(reading.then((result) => (now) => withResult(now, result, app.history.earlier)));
  });
}

/** A method that takes no painting hands its result back to the last work that had one. */
function withResult(recipe: Recipe, result: Picture, earlier: Recipe[]): Recipe {
  const next =
    [recipe, ...earlier].find(({ method }) => takes(method, result.role) > 0) ??
    withMethod(recipe, blankRecipe().method);
  // A mask has done its work on the photo.
  const pictures = next.pictures.filter(({ role }) => role !== "mask" || result.role !== "photo");
  return withPicture({ ...next, pictures }, result, 0);
}
