import type { App } from "../app";
import { download, fileName } from "./exporter";

/** Downloads the recipe with its original pictures. */
export function saveProject(app: App): void {
  app.exporter
    .run("Packing the project…", async (recipe, options) => {
      const { file } = await app.bridge.call("project", { recipe }, options);
      download(new File([file], fileName(recipe, "impasto"), { type: "application/octet-stream" }));
    })
    .catch((fault: unknown) => app.status.fail(fault));
}
