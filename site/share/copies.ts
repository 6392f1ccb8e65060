// What a link holds in the place of the user's own pictures.

import type { App } from "../app";
import { smallCopy } from "../pictures/copy";
import type { Work } from "../pictures/work";
import { withoutPicture } from "../recipe/edits";
import { gapsIn, type Picture, type Recipe } from "../recipe/recipe";
import type { Bridge } from "../workers/bridge";

/** Whether a picture exists only on this device. */
export function isOwn({ gallery, url }: Picture): boolean {
  return !gallery && !url;
}

/** The work with a small copy of each own picture. A copy has neither the file's name nor its metadata. */
export async function withCopies({ bridge, library }: App, recipe: Recipe, side: number): Promise<Work> {
  const files = await Promise.all(
    recipe.pictures.map(async (each) =>
      isOwn(each) ? copy(bridge, await library.still(each), each, side) : undefined,
    ),
  );
  const pictures = recipe.pictures.map((each) => (isOwn(each) ? { ...each, name: "" } : each));
  return { recipe: { ...recipe, pictures }, files };
}

/** The work without its own pictures and the marks that follow them. Whoever opens it supplies a photo or a painting. */
export function settingsAlone(recipe: Recipe): Work {
  let rest = recipe;
  for (const picture of recipe.pictures.filter(isOwn).reverse()) {
    if (rest.pictures.includes(picture)) rest = withoutPicture(rest, picture);
  }
  const pictures = [...rest.pictures, ...gapsIn(rest).map((role) => ({ role, name: "", id: "" }))];
  return { recipe: { ...rest, pictures }, files: [] };
}

/** A mask's or a guide's flat colours must stay exact. */
function copy(bridge: Bridge, still: ImageBitmap, { role }: Picture, side: number): Promise<Blob> {
  return smallCopy(bridge, still, side / Math.max(still.width, still.height), role !== "photo" && role !== "painting");
}
