// What a link holds in the place of the user's own pictures.

import type { Library } from "../pictures/library";
import type { Work } from "../pictures/work";
import { withoutPicture } from "../recipe/edits";
import { gapsIn, type Picture, type Recipe } from "../recipe/recipe";
import { shrunk } from "../shell/canvas";

/** Of a lossy copy. Less gives a shorter link, and blocks in the result. */
const copyQuality = 0.7;

/** Whether a picture exists only on this device. */
export function isOwn({ gallery, url }: Picture): boolean {
  return !gallery && !url;
}

/** The work with a small copy of each own picture. A copy has neither the file's name nor its metadata. */
export async function withCopies(library: Library, recipe: Recipe, side: number): Promise<Work> {
  const files = await Promise.all(
    recipe.pictures.map(async (each) => (isOwn(each) ? copy(await library.still(each), each, side) : undefined)),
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

async function copy(still: ImageBitmap, { role }: Picture, side: number): Promise<Blob> {
  const context = shrunk(still, side / Math.max(still.width, still.height));
  // A mask's or a guide's flat colours must stay exact. A browser without WebP gives a PNG instead.
  const isMap = role !== "photo" && role !== "painting";
  const file = await encode(context.canvas, "image/webp", isMap ? 1 : copyQuality);
  if (file.type === "image/webp" || isMap) return file;
  const { data } = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
  const isOpaque = data.every((value, i) => i % 4 !== 3 || value === 255);
  return isOpaque ? encode(context.canvas, "image/jpeg", copyQuality) : file;
}

function encode(canvas: HTMLCanvasElement, type: string, quality: number): Promise<Blob> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error("The browser has no memory left for a small copy."));
    canvas.toBlob((file) => (file ? resolve(file) : fail()), type, quality);
  });
}
