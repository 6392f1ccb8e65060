import type { Spec, Tool } from "../recipe/spec";
import { make } from "../shell/dom";
import { choice } from "./controls";
import type { Part } from "./part";

/** The tool that is in hand when no other is. */
export const look: Pick<Tool, "name" | "label" | "hint"> = {
  name: "",
  label: "Look",
  hint: "Drag the round handle to compare with the original. Scroll or pinch to zoom, and drag to move.",
};

/** One radio button for each of the method's tools. */
export function picker(spec: Spec, pick: (tool: string) => void): Part {
  const choices = [look, ...(spec.tools ?? [])].map(({ name, label, hint }) => {
    const made = choice({ type: "radio", name: "tool", value: name }, () => pick(name), label);
    made.label.title = hint;
    return made;
  });
  const labels = choices.map(({ label }) => label);
  return {
    elements: [make("div", { className: "tools-row tools-picker", role: "radiogroup", ariaLabel: "Tool" }, ...labels)],
    update({ hand }): void {
      for (const { input } of choices) input.checked = input.value === hand.tool;
    },
  };
}
