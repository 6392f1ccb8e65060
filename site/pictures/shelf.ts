import type { App } from "../app";
import { withPicture } from "../recipe/edits";
import { type Picture, picturesOf, type Recipe, type Role } from "../recipe/recipe";
import { find, make } from "../shell/dom";
import { type Exhibit, galleryAddress, galleryPicture, readCatalogue } from "./gallery";
import type { Edit } from "./intake";

/** Fills the shelves of samples. It returns a function that prepares the pair which the page opens on. */
export function installShelf(app: App): () => Promise<Edit> {
  const shelves = readCatalogue().then(({ photos, paintings }) => [
    { role: "photo" as const, exhibits: photos },
    { role: "painting" as const, exhibits: paintings },
  ]);
  shelves.then(
    (all) => {
      for (const { role, exhibits } of all)
        find(`#${role}-shelf`).prepend(...exhibits.map((each) => buttonFor(app, role, each)));
      markChosen(app.history.recipe);
    },
    (fault: unknown) => app.status.fail(fault),
  );
  app.history.watch(markChosen);
  find("#abstract").onclick = (): void => choose(app, drawAbstract(app));

  return async () => {
    const firsts = (await shelves).flatMap(({ role, exhibits: [first] }) =>
      first ? [galleryPicture(app.library, role, first.path)] : [],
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
      onclick: () => choose(app, galleryPicture(app.library, role, path)),
    },
    make("img", { src: galleryAddress(thumbnail).href, alt: title, loading: "lazy", draggable: false }),
  );
}

function choose(app: App, coming: Promise<Picture>): void {
  void app.intake.apply(coming.then((picture) => (recipe) => withPicture(recipe, picture, 0)));
}

async function drawAbstract({ bridge, library }: App): Promise<Picture> {
  const seed = Math.floor(Math.random() * 1e6);
  const { file } = await bridge.call("abstract", { seed });
  return library.add("painting", `abstract-${seed}.png`, file);
}

function markChosen(recipe: Recipe): void {
  for (const role of ["photo", "painting"] as const) {
    for (const button of document.querySelectorAll<HTMLButtonElement>(`#${role}-shelf button[value]`)) {
      button.ariaPressed = String(picturesOf(recipe, role)[0]?.gallery === button.value);
    }
  }
}
