// The button that opens the wall. Until it is pressed, neither the wall's script nor any other host is asked for.

import type { App } from "../app";
import type { Catalogue } from "../pictures/gallery";
import { hostOf } from "../pictures/remote";
import type { OwnShelf } from "../shelf/own";
import { find } from "../shell/dom";
import { loadScript } from "../shell/scripts";
import type { Wall } from "./wall";

export async function installEntrance(app: App, catalogue: Promise<Catalogue>, shelf: OwnShelf): Promise<void> {
  const button = find<HTMLButtonElement>("#famous");
  const museums = (await catalogue.catch(() => undefined))?.museums; // The shelf of samples reports a failure.
  button.hidden = !museums;
  if (!museums) return;

  let wall: Wall | undefined;
  const open = async (): Promise<void> => {
    const script = await loadScript<typeof import("./wall")>("wall.js");
    wall ??= new script.Wall(app, shelf, museums);
    wall.open();
  };
  const host = hostOf(museums.commons);
  find("small", button).textContent = host;
  button.title = `Fetches public-domain paintings from ${host}`;
  button.disabled = false;
  button.onclick = (): void => void open().catch((fault: Error) => app.status.notice(fault.message));
}
