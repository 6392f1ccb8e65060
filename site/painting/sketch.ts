import type { App } from "../app";
import { canvasOf } from "../shell/canvas";
import { imageOf, type Preview, type Report } from "../workers/protocol";

/** Paints a small preview of a recipe onto a canvas. */
export async function sketch(
  app: App,
  canvas: HTMLCanvasElement,
  preview: Preview,
  signal: AbortSignal,
): Promise<void> {
  const report = (event: Report): void => {
    if (event.kind === "frame") canvasOf(imageOf(event), canvas).classList.add("painted");
  };
  await app.bridge.call("sketch", preview, { files: app.library.sources(preview.recipe), signal, report });
}
