// The line under the shelf: the credit of the painting in use, and the button that removes it from the shelf.

import type { App } from "../app";
import type { Catalogue, Exhibit } from "../pictures/gallery";
import { hostOf } from "../pictures/remote";
import { type Picture, picturesOf } from "../recipe/recipe";
import { roleIn } from "../recipe/spec";
import { find, make } from "../shell/dom";
import { type OwnShelf, type Painting, titleOf } from "./own";
import type { Credit } from "./store";

export function installCaption({ history, status }: App, catalogue: Promise<Catalogue>, shelf: OwnShelf): void {
  const button = find("#unshelve");
  let samples: Exhibit[] = [];
  const creditOf = (picture: Picture): Credit => {
    const sample = samples.find(({ path }) => path === picture.gallery);
    if (sample) return { title: sample.title, rights: sample.credit };
    const kept = shelf.inUse(history.recipe) ? "On your shelf" : "";
    return (
      shelf.creditOf(picture) ?? { title: picture.name, rights: picture.url ? `From ${hostOf(picture.url)}` : kept }
    );
  };
  const show = (): void => {
    const [picture] = picturesOf(history.recipe, roleIn(history.recipe.method, "painting"));
    button.hidden = !shelf.inUse(history.recipe);
    if (!picture) return;
    const { title, rights, page } = creditOf(picture);
    const terms = page ? make("a", { href: page, target: "_blank", rel: "noreferrer" }, rights) : rights;
    find("#credit").replaceChildren(make("b", { title }, title), make("span", { title: rights }, terms));
  };
  shelf.watch(show);
  catalogue.then(
    (all) => {
      samples = [...all.paintings, ...all.photos];
      show();
    },
    () => undefined, // The shelf of samples reports it.
  );

  const remove = (paintings: Painting[], what: string): void => {
    for (const painting of paintings) shelf.remove(painting);
    const run = (): void => {
      for (const painting of paintings.toReversed()) shelf.add(painting);
    };
    status.notice(`${what} off your shelf.`, { label: "Put back", run });
  };
  button.onclick = (): void => {
    const painting = shelf.inUse(history.recipe);
    if (painting) remove([painting], `${titleOf(painting)} is`);
    find("#try-all").focus();
  };
  find("#forget").addEventListener("click", () => {
    const run = (): void => remove(shelf.paintings, "All your paintings are");
    if (shelf.paintings.length > 0) status.notice("Your paintings stay on your shelf.", { label: "Remove them", run });
  });
}
