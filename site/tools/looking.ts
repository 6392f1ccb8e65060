import type { Spec } from "../recipe/spec";
import { choice, slider } from "./controls";
import type { Part, StageControl } from "./part";

/** The divider, and a switch for each of the method's views. */
export function looking(spec: Spec, stage: StageControl): Part {
  const divider = slider("Before", { name: "tool-divider", max: "100" }, (value) =>
    stage.take({ divider: value / 100 }),
  );
  const chosen = (): void =>
    stage.take({ views: views.filter(({ input }) => input.checked).map(({ input }) => input.value) });
  const views = (spec.views ?? []).map(({ name, label }) =>
    choice({ type: "checkbox", name: "tool-view", value: name }, chosen, label),
  );
  const elements = [divider, ...views].map(({ label }) => label);
  return {
    elements,
    update({ hand, tool }): void {
      for (const label of elements) label.hidden = Boolean(tool);
      divider.input.valueAsNumber = hand.divider * 100;
      for (const { input } of views) input.checked = hand.views.includes(input.value);
    },
  };
}
