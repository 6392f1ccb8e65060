import type { App } from "../app";
import { newID } from "../pictures/library";
import { download, exporting } from "./exporter";

/** Paints each file in the place of the photo, and downloads the results as a ZIP. */
export function paintBatch(app: App, photos: File[]): void {
  const sources = photos.map((blob) => ({ id: newID(), name: blob.name, blob }));
  exporting(app, `Painting ${photos.length} photos…`, async (recipe, options) => {
    const files = [...(options.files ?? []), ...sources];
    const { value, file } = await app.bridge.call("batch", { recipe, format: "png" }, { ...options, files });
    const faults = value ?? [];
    if (faults.length > 0) app.status.alert(faults.join("\n"));
    if (faults.length === photos.length) return;
    download(new File([file], "impasto.zip", { type: "application/zip" }));
    app.status.notice(`Painted ${photos.length - faults.length} of ${photos.length} photos into impasto.zip.`);
  }).catch((fault: unknown) => app.status.fail(fault));
}
