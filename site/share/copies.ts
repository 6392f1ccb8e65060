// What a link holds in the place of the user's own pictures.

import type { Library, Work } from "../pictures/library";
import { withoutPicture } from "../recipe/edits";
import { type Picture, picturesOf, type Recipe } from "../recipe/recipe";

const quality = 0.7;

/** Whether a picture exists only on this device. */
export function isOwn({ gallery, url }: Picture): boolean {
  return !gallery && !url;
}

/** The work with a small copy of each own picture. A copy has neither the file's name nor its metadata. */
export async function withCopies(library: Library, recipe: Recipe, side: number): Promise<Work> {
  const files = await Promise.all(
    recipe.pictures.map(async (each) => (isOwn(each) ? copy(await library.still(each), each, side) : null)),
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
  const gaps = (["photo", "painting"] as const).filter((role) => picturesOf(rest, role).length === 0);
  const pictures = [...rest.pictures, ...gaps.map((role) => ({ role, name: "", id: "" }))];
  return { recipe: { ...rest, pictures }, files: [] };
}

async function copy(still: ImageBitmap, { role }: Picture, side: number): Promise<Blob> {
  const scale = Math.min(1, side / Math.max(still.width, still.height));
  const canvas = new OffscreenCanvas(
    Math.max(1, Math.round(still.width * scale)),
    Math.max(1, Math.round(still.height * scale)),
  );
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser is short of memory for a small copy.");
  context.imageSmoothingQuality = "high";
  context.drawImage(still, 0, 0, canvas.width, canvas.height);

  // A mask's or a guide's flat colours must stay exact. A browser without WebP gives a PNG instead.
  const isMap = role !== "photo" && role !== "painting";
  const file = await canvas.convertToBlob({ type: "image/webp", quality: isMap ? 1 : quality });
  if (file.type === "image/webp" || isMap) return file;
  const isOpaque = context
    .getImageData(0, 0, canvas.width, canvas.height)
    .data.every((value, i) => i % 4 !== 3 || value === 255);
  return isOpaque ? canvas.convertToBlob({ type: "image/jpeg", quality }) : file;
}
