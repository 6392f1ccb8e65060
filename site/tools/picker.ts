import type { Spec, Tool } from "../recipe/spec";
import { icon, make } from "../shell/dom";
import { type Choice, choice } from "./controls";
import { symbolOf } from "./icons";
import type { Part } from "./part";

/** The tool that is in hand when no other is. */
export const look: Pick<Tool, "name" | "label" | "hint"> = {
  name: "",
  label: "View",
  hint: "Drag the handle to compare. Scroll or pinch to zoom.",
};

/** One radio button for each of the method's tools, in groups. */
export function picker(spec: Spec, pick: (tool: string) => void): Part {
  const choices: Choice[] = [];
  const buttonFor = (tool: typeof look): HTMLElement => {
    const { name, label, hint } = tool;
    const made = choice({ type: "radio", name: "tool", value: name }, () => pick(name), icon(symbolOf(tool)), label);
    made.label.title = hint;
    choices.push(made);
    return made.label;
  };
  const groups = [[look], ...inGroups(spec.tools ?? [])].map((tools) =>
    make("div", { className: "tools-group" }, ...tools.map(buttonFor)),
  );
  return {
    elements: [make("div", { className: "tools-row tools-picker", role: "radiogroup", ariaLabel: "Tool" }, ...groups)],
    update({ hand, scene }): void {
      for (const { input, label } of choices) {
        input.checked = input.value === hand.tool;
        label.hidden = ![look, ...scene.tools].some(({ name }) => name === input.value);
      }
      for (const group of groups) group.hidden = !group.querySelector("label:not([hidden])");
    },
  };
}

/** Neighbours go together if they work on the same picture, or if both work on numbered groups of marks. */
function inGroups(tools: Tool[]): Tool[][] {
  const kindOf = (tool?: Tool): string | undefined => (tool?.grouping ? "grouped" : tool?.on);
  const groups: Tool[][] = [];
  for (const [i, tool] of tools.entries()) {
    if (kindOf(tool) !== kindOf(tools[i - 1])) groups.push([]);
    groups.at(-1)?.push(tool);
  }
  return groups;
}
