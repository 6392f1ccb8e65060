import type { Bench, Part } from "./bench";
import { choice, slider } from "./controls";

/** The brush's width and the eraser. The range is that of wasm/stage's [ and ] keys. */
export function brush(bench: Bench): Part {
  const width = slider("Width", { name: "tool-radius", min: "2", max: "100" }, (radius) => bench.take({ radius }));
  const eraser = choice(
    { type: "checkbox", name: "tool-erasing" },
    () => bench.take({ erasing: eraser.input.checked }),
    "Erase",
  );
  return {
    elements: [width.label, eraser.label],
    update({ hand, tool }): void {
      width.label.hidden = tool?.gesture !== "brush";
      width.input.valueAsNumber = hand.radius;
      eraser.label.hidden = !tool || tool.gesture === "place";
      eraser.input.checked = hand.erasing;
    },
  };
}
