// Key frames: the way out for a frame, and the way back in for its painted copy.

import type { App } from "../app";
import { download, stemOf } from "../export/exporter";
import { render } from "../export/render";
import { withMethod } from "../recipe/edits";
import { type Picture, picturesOf, type Recipe } from "../recipe/recipe";
import { methods, takes } from "../recipe/spec";
import type { Clip } from "./clip";

/** The method that paints from keys. */
export const keyMethod = methods.find((spec) => spec.takes?.key);

/** A saved frame's name has its number, so that its painted copy finds its place. */
function frameName(clip: Clip, frame: number): string {
  return `${stemOf(clip.source.name).slice(0, 40)}-frame-${frame}.png`;
}

export async function saveFrame(clip: Clip): Promise<void> {
  const frame = clip.present;
  download(new File([(await clip.picture(frame)).blob], frameName(clip, frame), { type: "image/png" }));
}

/** Makes each file the key of the frame that its name gives, or else of the present one. */
export function addKeys(app: App, clip: Clip, files: File[]): void {
  for (const file of files) {
    const named = Number(/-frame-(\d+)/.exec(file.name)?.[1] ?? Number.NaN);
    const frame = named < clip.length ? named : clip.present;
    const reading = app.library.add("key", file.name, file).then(async (key) => {
      checkShape(key, await app.library.still(key), clip);
      return (recipe: Recipe): Recipe => withKey(recipe, { ...key, frame }, clip, app.history.earlier);
    });
    void app.intake.apply(reading);
  }
}

/** Makes the present frame, as it is painted now, a key. */
export function keepAsKey(app: App, clip: Clip): Promise<void> {
  return app.exporter.run("Making the key…", async (recipe, options) => {
    const name = frameName(clip, clip.present);
    addKeys(app, clip, [new File([await render(app.bridge, recipe, "png", options)], name)]);
  });
}

function checkShape({ name }: Picture, still: ImageBitmap, { facts, source }: Clip): void {
  const tolerance = 0.01 + 1 / Math.min(still.width, still.height);
  if (Math.abs((still.width * facts.height) / (still.height * facts.width) - 1) <= tolerance) return;
  throw new Error(
    `${name} has another shape than ${source.name}, which is ${facts.width}×${facts.height}. Paint over a saved frame, and don't crop it.`,
  );
}

/** A visit to another method, to paint the next key with it, does not cost the keys so far. */
function withKey(recipe: Recipe, key: Picture, clip: Clip, earlier: Recipe[]): Recipe {
  const isOfClip = (other: Recipe): boolean => picturesOf(other, "photo")[0]?.id === clip.source.id;
  if (!keyMethod || !isOfClip(recipe)) return recipe;
  const { from, to } = recipe;
  const base =
    [recipe, ...earlier].find((other) => other.method === keyMethod.name && isOfClip(other)) ??
    withMethod(recipe, keyMethod.name);
  const keys = [...picturesOf(base, "key").filter(({ frame = 0 }) => frame !== key.frame), key];
  if (keys.length > takes(keyMethod.name, "key"))
    throw new Error(`A clip takes no more than ${keys.length - 1} keys, so ${key.name} is left out.`);
  // The painting stays for the day that the last key is removed.
  const pair = base.pictures.filter(({ role }) => role === "photo" || role === "painting");
  return { ...base, from, to, marks: [], pictures: [...pair, ...keys.sort((a, b) => (a.frame ?? 0) - (b.frame ?? 0))] };
}
