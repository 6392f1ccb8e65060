import type { StageSpec } from "../stage/contract";
import type { Bench, Part } from "./bench";
import { choice, slider } from "./controls";

/** The divider, and a switch for each of the method's views. */
export function looking(spec: StageSpec, bench: Bench): Part {
  const divider = slider("Before", { name: "tool-divider", max: "100" }, (value) =>
    bench.take({ divider: value / 100 }),
  );
  const chosen = (): void =>
    bench.take({ views: views.filter(({ input }) => input.checked).map(({ input }) => input.value) });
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
