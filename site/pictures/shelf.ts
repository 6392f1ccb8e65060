import type { App } from "../app";
import { withPicture } from "../recipe/edits";
import { type Picture, pairRoles, picturesOf, type Recipe, type Role } from "../recipe/recipe";
import { roleIn } from "../recipe/spec";
import { find, make } from "../shell/dom";
import { type Catalogue, type Exhibit, galleryAddress, galleryPicture } from "./gallery";
import type { Edit } from "./intake";

/** Fills the shelves of samples. It returns a function that prepares the pair which the page opens on. */
export function installShelf(app: App, catalogue: Promise<Catalogue>): () => Promise<Edit> {
  catalogue.then(
    (all) => {
      for (const role of pairRoles)
        find(`#${role}-shelf > :not(.own)`).before(...all[`${role}s`].map((each) => buttonFor(app, role, each)));
      find("#demos").hidden = !all.demos;
      markChosen(app.history.recipe);
    },
    (fault: unknown) => app.status.fail(fault),
  );
  app.history.watch(markChosen);
  find("#abstract").onclick = (): void => app.intake.replace(drawAbstract(app));

  return async () => {
    const all = await catalogue;
    const firsts = pairRoles.flatMap((role) =>
      all[`${role}s`].slice(0, 1).map(({ path }) => galleryPicture(app.library, role, path)),
    );
    const pictures = await Promise.all(firsts);
    return (recipe) => pictures.reduce((r, picture) => withPicture(r, picture, 0), recipe);
  };
}

function buttonFor(app: App, role: Role, { path, title, credit, thumbnail }: Exhibit): HTMLElement {
  return make(
    "button",
    {
      value: path,
      title: credit ? `${title}\n${credit}` : title,
      onclick: () => app.intake.replace(galleryPicture(app.library, role, path)),
    },
    make("img", { src: galleryAddress(thumbnail).href, alt: title, loading: "lazy", draggable: false }),
  );
}

async function drawAbstract({ bridge, library }: App): Promise<Picture> {
  const seed = Math.floor(Math.random() * 1e6);
  const { file } = await bridge.call("abstract", { seed });
  return library.add("painting", `abstract-${seed}.png`, file);
}

function markChosen(recipe: Recipe): void {
  for (const role of pairRoles) {
    for (const button of document.querySelectorAll<HTMLButtonElement>(`#${role}-shelf button[value]`)) {
      button.ariaPressed = String(picturesOf(recipe, roleIn(recipe.method, role))[0]?.gallery === button.value);
    }
  }
}
