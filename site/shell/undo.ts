import type { App } from "../app";
import { find } from "./dom";

export function installUndo({ history }: App): void {
  const [undo, redo] = [find<HTMLButtonElement>("#undo"), find<HTMLButtonElement>("#redo")];
  undo.onclick = (): void => history.undo();
  redo.onclick = (): void => history.redo();
  history.watch(() => {
    undo.disabled = !history.canUndo;
    redo.disabled = !history.canRedo;
  });
}
