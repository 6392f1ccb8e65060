import type { Recipe } from "../recipe/recipe";
import type { Bridge, CallOptions } from "../workers/bridge";
import type { Format } from "../workers/protocol";

/** The share of the progress bar that painting gets. Encoding has the rest. */
const paintingShare = 0.8;

/** Paints a recipe at full size into a file. The rows wait in a Blob, so no worker ever holds them all. */
export async function render(bridge: Bridge, recipe: Recipe, format: Format, options: CallOptions): Promise<Blob> {
  const rows = await bridge.call("render", { recipe }, partOf(options, 0, paintingShare));
  const files = [{ id: "", name: "the result", blob: rows.file }];
  return (await bridge.call("encode", { ...rows.value, format }, { ...partOf(options, paintingShare, 1), files })).file;
}

/** Makes a call's progress cover only a stretch of the whole, given in fractions. */
export function partOf(options: CallOptions, from: number, to: number): CallOptions {
  return {
    ...options,
    report: (event) =>
      options.report?.(
        event.kind === "progress" ? { ...event, detail: 100 * from + (to - from) * event.detail } : event,
      ),
  };
}
