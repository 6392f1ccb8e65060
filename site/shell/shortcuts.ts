import type { App } from "../app";
import { shortcuts as stageShortcuts } from "../stage/keys";
import { find, make } from "./dom";

/** Each shortcut presses a control. "Ctrl" is Command on a Mac. */
const shortcuts: [keys: string, control: string, meaning: string][] = [
  ["P", "#photo", "Choose a photo"],
  ["A", "#painting", "Choose a painting"],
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

export function installShortcuts({ history }: App): void {
  const [undo, redo] = [find<HTMLButtonElement>("#undo"), find<HTMLButtonElement>("#redo")];
  undo.onclick = (): void => history.undo();
  redo.onclick = (): void => history.redo();
  history.watch(() => {
    undo.disabled = !history.canUndo;
    redo.disabled = !history.canRedo;
  });

  find("#help").onclick = (): void => find<HTMLDialogElement>("#shortcuts").showModal();
  for (const [keys, , meaning] of shortcuts) if (keys !== "Ctrl+Y") listShortcut("#page-keys", keys, meaning);
  listShortcut("#page-keys", "Ctrl+V", "Paste a picture");
  for (const { keys, does } of stageShortcuts) listShortcut("#stage-keys", keys, does);

  addEventListener("keydown", (event) => {
    const [keys, control] = shortcuts.find(([each]) => each === keysOf(event)) ?? [];
    if (!control || event.defaultPrevented || event.altKey || document.querySelector("dialog:modal")) return;
    if (isTyping(event.target) && !keys?.endsWith("+S")) return;
    if (keys === "Ctrl+C" && getSelection()?.toString()) return;
    event.preventDefault();
    find(control).click();
  });
}

function keysOf({ key = "", ctrlKey, metaKey, shiftKey }: KeyboardEvent): string {
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? "Shift+" : ""}${key.toUpperCase()}` : key.toUpperCase();
}

function isTyping(target: EventTarget | null): boolean {
  return (
    target instanceof Element &&
    target.matches("select, textarea, input:is([type=text], [type=number], [type=url], :not([type]))")
  );
}
