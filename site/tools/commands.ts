import { type Gesture, placesObjects, type Spec, type Tool } from "../recipe/spec";
import { iconButton, make } from "../shell/dom";
import type { Command, MarkCommand, ViewCommand } from "../stage/protocol";
import type { Part, StageControl } from "./part";

/** The commands whose button is the icon of their name. The others have words. */
const pictured: Command[] = ["smaller", "larger", "turn-left", "turn-right", "flip", "zoom-out", "zoom-in"];

function gestures(...wanted: Gesture[]): (tool: Tool) => boolean {
  return ({ gesture }) => wanted.includes(gesture);
}

/** The buttons that change marks. Each shows with the tools it serves, and is dimmed until it applies. */
export function editing(spec: Spec, stage: StageControl): Part {
  const noun = spec.group?.toLowerCase();
  const isGrouped = (tool: Tool): boolean => Boolean(tool.grouping) && !placesObjects(spec.name);
  const hasStarter = spec.tools?.some(({ grouping }) => grouping === "new");
  const table: [MarkCommand, string, (tool: Tool) => boolean][] = [
    ["smaller", "Smaller", gestures("place", "square", "circle")],
    ["larger", "Larger", gestures("place", "square", "circle")],
    ["turn-left", "Turn left", gestures("place")],
    ["turn-right", "Turn right", gestures("place")],
    ["flip", "Flip", gestures("place")],
    ["lower", "Send back", gestures("place")],
    ["raise", "Bring forward", gestures("place")],
    ["delete", "Delete", gestures("place", "circle")],
    ["clear", "Clear", ({ gesture }) => gesture !== "place"],
    ["new-group", `New ${noun}`, (tool) => isGrouped(tool) && !hasStarter],
    ["remove-group", `Remove ${noun}`, isGrouped],
  ];
  const rows = table.map(([command, label, serves]) => ({ command, serves, made: button(command, label, stage) }));
  return {
    elements: rows.map(({ made }) => made),
    update({ tool, status }): void {
      for (const { command, serves, made } of rows) {
        made.hidden = !tool || !serves(tool);
        // A disabled button would drop the focus.
        made.ariaDisabled = String(!status?.commands.includes(command));
      }
    },
  };
}

export function zooming(stage: StageControl): Part {
  const labels: Record<ViewCommand, string> = {
    "zoom-out": "Zoom out",
    "zoom-in": "Zoom in",
    fit: "Fit",
    actual: "100%",
  };
  const of = (command: ViewCommand): HTMLElement => button(command, labels[command], stage);
  const level = make("span", { className: "tools-level" });
  const buttons = [of("zoom-out"), level, of("zoom-in"), of("fit"), of("actual")];
  return {
    elements: [make("div", { className: "tools-zoom", role: "group", ariaLabel: "Zoom" }, ...buttons)],
    update({ status }): void {
      const text = status?.zoom ? `${status.zoom}%` : "";
      if (level.textContent !== text) level.textContent = text;
    },
  };
}

function button(command: Command, label: string, stage: StageControl): HTMLButtonElement {
  const onclick = (): void => stage.obey(command);
  return pictured.includes(command)
    ? Object.assign(iconButton(command, label, onclick), { value: command })
    : make("button", { value: command, onclick }, label);
}
