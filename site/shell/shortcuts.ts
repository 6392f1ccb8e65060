import { shortcuts as stageShortcuts } from "../stage/keys";
import { find, make } from "./dom";

/** Each shortcut presses a control. "Ctrl" is Command on a Mac. */
const shortcuts: [keys: string, control: string, meaning: string][] = [
  ["P", "#photo", "Choose a photo"],
  ["A", "#painting", "Choose a painting"],
  ["T", "#try-all", "Try every painting"],
  ["X", "#swap", "Swap them"],
  ["V", "#variations", "Variations"],
  ["S", "#reseed", "Shuffle"],
  ["Ctrl+Z", "#undo", "Undo"],
  ["Ctrl+Shift+Z", "#redo", "Redo"],
  ["Ctrl+Y", "#redo", "Redo"],
  ["Ctrl+S", "#save", "Save a PNG"],
  ["Ctrl+Shift+S", "#save-jpeg", "Save a JPEG"],
  ["Ctrl+C", "#copy", "Copy the picture"],
  ["?", "#help", "Show this list"],
];

function listShortcut(list: string, keys: string, meaning: string): void {
  const shown = navigator.platform.startsWith("Mac") ? keys.replace("Ctrl", "⌘") : keys;
  find(list).append(make("div", {}, make("dt", {}, meaning), make("dd", {}, make("kbd", {}, shown))));
}

export function installShortcuts(): void {
  find("#help").onclick = (): void => find<HTMLDialogElement>("#shortcuts").showModal();
  for (const [keys, , meaning] of shortcuts) if (keys !== "Ctrl+Y") listShortcut("#page-keys", keys, meaning);
  listShortcut("#page-keys", "Ctrl+V", "Paste a picture");
  for (const { keys, does } of stageShortcuts) listShortcut("#stage-keys", keys, does);

  addEventListener("keydown", (event) => {
    const keys = keysOf(event);
    const [, control] = shortcuts.find(([each]) => each === keys) ?? [];
    if (!control || event.defaultPrevented || event.altKey || document.querySelector("dialog:modal")) return;
    if (keepsKeys(event.target, keys) || (keys === "Ctrl+C" && getSelection()?.toString())) return;
    event.preventDefault();
    find(control).click();
  });
}

function keysOf({ key = "", ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? "Shift+" : ""}${key.toUpperCase()}` : key.toUpperCase();
}

/** A text field keeps every key but Save's. A list keeps the letters, which pick from it. */
function keepsKeys(target: EventTarget | null, keys: string): boolean {
  if (target instanceof HTMLSelectElement) return !keys.startsWith("Ctrl");
  return target instanceof HTMLInputElement && ["text", "number", "url"].includes(target.type) && !keys.endsWith("+S");
}
