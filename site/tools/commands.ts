import { make } from "../shell/dom";
import type { Gesture, StageSpec, Tool } from "../stage/contract";
import type { Command, MarkCommand, ViewCommand } from "../stage/protocol";
import type { Bench, Part } from "./bench";
import { icon } from "./controls";

const icons: Partial<Record<Command, string>> = {
  smaller: "M17 3l-5 5m0-4v4h4M3 17l5-5m0 4v-4H4",
  larger: "M12 8l5-5m-4 0h4v4M8 12l-5 5m4 0H3v-4",
  "turn-left": "M4.5 7.5A6 6 0 1 1 4.4 13M4 3v4.5h4.5",
  "turn-right": "M15.5 7.5A6 6 0 1 0 15.6 13M16 3v4.5h-4.5",
  flip: "M10 2v16M7 6v9H2zM13 6v9h5z",
  "zoom-out": "M5 10h10",
  "zoom-in": "M5 10h10M10 5v10",
};

function gestures(...wanted: Gesture[]): (tool: Tool) => boolean {
  return ({ gesture }) => wanted.includes(gesture);
}

/** The buttons that change marks. Each shows with the tools it serves, and is dimmed until it applies. */
export function editing(spec: StageSpec, bench: Bench): Part {
  const noun = spec.group?.toLowerCase();
  const isGrouped = (tool: Tool): boolean => Boolean(tool.grouping) && spec.canvas !== "painting";
  const hasStarter = spec.tools?.some(({ grouping }) => grouping === "new");
  const table: [MarkCommand, string, (tool: Tool) => boolean][] = [
    ["smaller", "Smaller", gestures("place", "square")],
    ["larger", "Larger", gestures("place", "square")],
    ["turn-left", "Turn left", gestures("place")],
    ["turn-right", "Turn right", gestures("place")],
    ["flip", "Flip", gestures("place")],
    ["lower", "Send back", gestures("place")],
    ["raise", "Bring forward", gestures("place")],
    ["delete", "Delete", gestures("place")],
    ["clear", "Clear", ({ gesture }) => gesture !== "place"],
    ["new-group", `New ${noun}`, (tool) => isGrouped(tool) && !hasStarter],
    ["remove-group", `Remove ${noun}`, isGrouped],
  ];
  const rows = table.map(([command, label, serves]) => ({ command, serves, made: button(command, label, bench) }));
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

export function zooming(bench: Bench): Part {
  const labels: Record<ViewCommand, string> = {
    "zoom-out": "Zoom out",
    "zoom-in": "Zoom in",
    fit: "Fit",
    actual: "100%",
  };
  const of = (command: ViewCommand): HTMLElement => button(command, labels[command], bench);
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

function button(command: Command, label: string, bench: Bench): HTMLButtonElement {
  const path = icons[command];
  const made = path
    ? make("button", { type: "button", value: command, title: label, ariaLabel: label }, icon(path))
    : make("button", { type: "button", value: command }, label);
  made.addEventListener("click", () => bench.obey(command));
  return made;
}
