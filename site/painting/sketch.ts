import type { App } from "../app";
import { imageOf, type Preview, type Report } from "../workers/protocol";

/** Paints a small preview of a recipe onto a canvas. */
export async function sketch(
  app: App,
  canvas: HTMLCanvasElement,
  preview: Preview,
  signal: AbortSignal,
): Promise<void> {
  const report = (event: Report): void => {
    if (event.kind !== "frame") return;
    Object.assign(canvas, event.detail.size);
    canvas.getContext("2d", { willReadFrequently: true })?.putImageData(imageOf(event), 0, 0);
    canvas.classList.add("painted");
  };
  await app.bridge.call("sketch", preview, { files: app.library.sources(preview.recipe), signal, report });
}
