import type { App } from "../app";
import type { Option, Sheet } from "../panel/sheet";
import { type Catalogue, galleryPicture, gallerySource } from "../pictures/gallery";
import { withPicture } from "../recipe/edits";
import type { Recipe } from "../recipe/recipe";
import { find } from "../shell/dom";
import type { Source } from "../workers/protocol";
import { type OwnShelf, titleOf } from "./own";

/** "Try every painting": a sheet of the present recipe with each painting of the shelf. */
export function installTrials(app: App, catalogue: Promise<Catalogue>, shelf: OwnShelf, sheet: Sheet): void {
  const { history, intake, library } = app;
  const recipeWith = (source: Source): Recipe => withPicture(history.recipe, library.hold("painting", source), 0);
  const options = async (): Promise<Option[]> => [
    ...shelf.paintings.map((painting) => ({
      label: titleOf(painting),
      recipe: () =>
        recipeWith({ id: `shelf/${painting.added}/${painting.key}`, name: painting.name, blob: painting.file }),
      adopt: () => shelf.choose(painting),
    })),
    ...(await catalogue).paintings.map(({ path, title }) => ({
      label: title,
      recipe: async () => recipeWith(await gallerySource(path)),
      adopt: () => intake.replace(galleryPicture(library, "painting", path)),
    })),
  ];
  find("#try-all").onclick = (): void => sheet.open("Try every painting", options);
}
