import type { App } from "../app";
import { download, fileName } from "../export/exporter";
import type { Recipe } from "../recipe/recipe";
import { find } from "../shell/dom";
import type { Clip } from "./clip";
import { type Frame, paintClip } from "./film";

/** The most minutes that are saved at once. The file waits in the browser until it is whole. */
const longestSave = 10;

/** Paints the recipe's clip into a file with its sound, and downloads that. */
export async function saveClip(app: App, clipOf: (recipe: Recipe) => Clip | undefined): Promise<void> {
  const file = await app.exporter.run("Painting the clip…", async (recipe, { signal, report }) => {
    const clip = clipOf(recipe);
    if (!clip || !signal) throw new Error("The clip is no longer the photo; save again.");
    const [first, end] = clip.stretch(recipe);
    if (clip.timeOf(end) - clip.timeOf(first) > 60 * longestSave) {
      throw new Error(`${clip.source.name} is too long to save here: the limit is ${longestSave} minutes. Trim it.`);
    }
    return clip.use(async (codec) => {
      const start = performance.now();
      let done = 0;
      const write = async (frame: Frame): Promise<void> => {
        await codec.call("write", frame);
        const left = ((performance.now() - start) / 1000 / ++done) * (end - first - done);
        find("#export label").textContent = `Frame ${done} of ${end - first}, ${clock(left)} left`;
        report?.({ kind: "progress", detail: (100 * done) / (end - first), bytes: new ArrayBuffer(0) });
      };
      try {
        await codec.call("startWriting", first, end);
        await paintClip(app, clip, { recipe, signal, write, side: recipe.size ?? Infinity });
        const { blob, extension, notice } = await codec.call("finishWriting");
        if (notice) app.status.notice(notice);
        performance.measure("clip", { start, detail: { frames: done } }); // The benchmark reads it.
        return new File([blob], fileName(recipe, extension), { type: blob.type });
      } finally {
        await codec.call("stopWriting");
      }
    });
  });
  download(file);
  app.status.announce(`Saved ${file.name}.`);
}

/** Writes seconds as in "1:05". */
export function clock(seconds: number): string {
  const whole = Math.round(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}
