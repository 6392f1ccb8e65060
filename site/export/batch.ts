import type { App } from "../app";
import { withFacesOf } from "../pictures/faces";
import { newID } from "../pictures/library";
import type { Recipe } from "../recipe/recipe";
import type { CallOptions } from "../workers/bridge";
import type { Source } from "../workers/protocol";
import { download, stemOf } from "./exporter";
import { partOf, render } from "./render";

/** Paints each file in the place of the photo, and downloads the results as a ZIP. A bad file is reported, and the rest go on. */
export function paintBatch(app: App, photos: File[]): void {
  const { bridge, status } = app;
  app.exporter
    .run(`Painting ${photos.length} photos…`, async (recipe, options) => {
      const results: Source[] = [];
      for (const [i, photo] of photos.entries()) {
        try {
          const blob = await paintInstead(
            app,
            recipe,
            photo,
            partOf(options, i / photos.length, (i + 1) / photos.length),
          );
          results.push({ id: "", name: `${stemOf(photo.name)}.png`, blob });
        } catch (fault) {
          options.signal?.throwIfAborted();
          const { message } = fault as Error;
          status.alert(message.includes(photo.name) ? message : `${photo.name}: ${message}`);
        }
      }
      if (results.length === 0) return;
      const { file } = await bridge.call("zip", {}, { files: results, signal: options.signal });
      download(new File([file], "impasto.zip", { type: "application/zip" }));
      status.notice(`Painted ${results.length} of ${photos.length} photos into impasto.zip.`);
    })
    .catch((fault: unknown) => status.fail(fault));
}

async function paintInstead({ bridge }: App, recipe: Recipe, photo: File, options: CallOptions): Promise<Blob> {
  const place = recipe.pictures.findIndex(({ role }) => role === "photo");
  const named = { id: newID(), name: photo.name };
  const pictures = recipe.pictures.with(place, { role: "photo", ...named });
  const source = { ...named, blob: photo };
  const files = options.files?.with(place, source);
  return render(bridge, await withFacesOf(bridge, { ...recipe, pictures }, source), "png", { ...options, files });
}
