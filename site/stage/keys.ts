import type { Point } from "../recipe/recipe";
import type { Command, Input } from "./protocol";

/** The stage's keys, for the page's list. They work while the picture has the focus. */
export const shortcuts: { keys: string; does: string }[] = [
  { keys: "+ −", does: "Zoom in, zoom out" },
  { keys: "0 1", does: "Fit the picture, show it at 100%" },
  { keys: "← ↑ → ↓", does: "Move the cursor, the object or the divider; further with Shift, finer with Alt" },
  { keys: "Enter", does: "Click at the cursor" },
  { keys: "Space", does: "Start or end a drag at the cursor" },
  { keys: "N", does: "Go to the next mark or handle" },
  { keys: "[ ]", does: "Make the brush, the object or the square smaller or larger" },
  { keys: "R", does: "Turn the object; the other way with Shift" },
  { keys: "F", does: "Flip the object" },
  { keys: "PageUp PageDown", does: "Bring the object forward, send it back" },
  { keys: "Delete", does: "Delete the selected mark or object" },
  { keys: "Esc", does: "Abandon the drag, then put the tool down" },
];

const commands: Record<string, Command> = {
  "+": "zoom-in",
  "=": "zoom-in",
  "-": "zoom-out",
  "0": "fit",
  "1": "actual",
  Enter: "tap",
  " ": "hold",
  n: "next",
  "[": "smaller",
  "]": "larger",
  r: "turn-right",
  f: "flip",
  PageUp: "raise",
  PageDown: "lower",
  Delete: "delete",
  Backspace: "delete",
  Escape: "cancel",
};

/** Someone who holds one of these keys as they would a button means it once. */
const unrepeated: Command[] = ["hold", "tap", "flip", "delete", "cancel"];

const arrows: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** An arrow key's step, in pixels. */
const steps = { fine: 1, plain: 10, far: 50 };

/** Passes on the stage's own keys, and leaves all others to the page. `hold` is told while a key repeats. */
export function watchKeys(surface: HTMLElement, send: (input: Input) => void, hold: (held: boolean) => void): void {
  surface.addEventListener("keydown", (event) => {
    const input = meaningOf(event);
    if (!input) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.repeat && input.command && unrepeated.includes(input.command)) return;
    hold(event.repeat);
    send(input);
  });
  surface.addEventListener("keyup", () => hold(false));
  surface.addEventListener("blur", () => {
    hold(false);
    send({ command: "blur" });
  });
}

function meaningOf(event: KeyboardEvent): Input | undefined {
  const { key, shiftKey, altKey } = event;
  // Many layouts type brackets with AltGr, which Windows reports as Ctrl and Alt.
  if (event.metaKey || (event.ctrlKey && !altKey)) return undefined;
  const arrow = arrows[key];
  if (arrow) {
    const length = shiftKey ? steps.far : altKey ? steps.fine : steps.plain;
    return { step: { x: arrow.x * length, y: arrow.y * length } };
  }
  const command = commands[key.length === 1 ? key.toLowerCase() : key];
  return command && { command: command === "turn-right" && shiftKey ? "turn-left" : command };
}
