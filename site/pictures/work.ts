import type { Recipe } from "../recipe/recipe";
import type { Answer } from "../workers/bridge";
import type { Report } from "../workers/protocol";

/** A recipe with the file of each of its pictures, where it carries one. */
export interface Work {
  recipe: Recipe;
  files: (Blob | undefined)[];
}

/** Makes a call that reads a link or a project, and joins its recipe to the files that it reports on the way. */
export async function gatherWork(
  call: (report: (event: Report) => void) => Promise<Answer<{ recipe?: Recipe }>>,
): Promise<Work | undefined> {
  const files: Work["files"] = [];
  const { value } = await call((event) => {
    if (event.kind === "enclosure") files[event.detail] = new Blob([event.bytes]);
  });
  return value.recipe && { recipe: { ...value.recipe, pictures: value.recipe.pictures ?? [] }, files };
}
