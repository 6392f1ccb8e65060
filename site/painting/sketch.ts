import type { App } from "../app";
import type { Recipe } from "../recipe/recipe";
import { imageOf, type Report } from "../workers/protocol";

/** Paints a small preview of a recipe onto a canvas. */
export async function sketch(
  app: App,
  canvas: HTMLCanvasElement,
  recipe: Recipe,
  side: number,
  signal: AbortSignal,
): Promise<void> {
  const report = (event: Report): void => {
    if (event.kind !== "frame") return;
    Object.assign(canvas, event.detail.size);
    canvas.getContext("2d", { willReadFrequently: true })?.putImageData(imageOf(event), 0, 0);
    canvas.classList.add("painted");
  };
  await app.bridge.call("sketch", { recipe, side }, { files: app.library.sources(recipe), signal, report });
}
