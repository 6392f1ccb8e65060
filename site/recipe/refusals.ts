import type { History } from "./history";
import { pairRoles, picturesOf, type Recipe } from "./recipe";

/**
 * Returns a function that is told of each recipe that can't be painted. If only a setting, a mark or a further
 * picture is to blame, it undoes that step, so that the work stays as it was. A new method, photo or painting
 * stays, since the rest may have to follow it.
 */
export function undoRefusals(history: History): (recipe: Recipe) => void {
  const refused = new WeakSet<Recipe>();
  return (recipe) => {
    refused.add(recipe);
    const [before] = history.earlier;
    if (before && history.isNewest(recipe) && !refused.has(before) && basisOf(before) === basisOf(recipe))
      history.undo();
  };
}

function basisOf(recipe: Recipe): string {
  return [recipe.method, ...pairRoles.map((role) => picturesOf(recipe, role)[0]?.id)].join(" ");
}
