import { choice, slider } from "./controls";
import type { Part, StageControl } from "./part";

/** The brush's width and the eraser. The range is that of wasm/stage's [ and ] keys. */
export function brush(stage: StageControl): Part {
  const width = slider("Width", { name: "tool-radius", min: "2", max: "100" }, (radius) => stage.take({ radius }));
  const eraser = choice(
    { type: "checkbox", name: "tool-erasing" },
    () => stage.take({ erasing: eraser.input.checked }),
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
