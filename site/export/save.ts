// The ways out for one result: a download, the clipboard and the system's share sheet.

import type { App } from "../app";
import type { ClipEntrance } from "../clip/entrance";
import { find, onFiles } from "../shell/dom";
import type { Format } from "../workers/protocol";
import { paintBatch } from "./batch";
import { download, fileName } from "./exporter";
import { saveProject } from "./project";
import { render } from "./render";
import { atSize, installSizes, type SizeName } from "./sizes";

const types: Record<Format, string> = { png: "image/png", jpg: "image/jpeg" };

export function installSave(app: App, clips: ClipEntrance): void {
  const onClick = (selector: string, act: () => Promise<void>): void => {
    find(selector).onclick = (): void => void act().catch((fault: unknown) => app.status.fail(fault));
  };
  onClick("#save", () => clips.save() ?? save(app, "png"));
  installSizes(app, (format, size) => void save(app, format, size).catch((fault: unknown) => app.status.fail(fault)));
  onClick("#copy", () => copy(app));
  onClick("#send", async () => send(app, await paintFile(app, "jpg")));
  find("#save-project").onclick = (): void => saveProject(app);
  onFiles("#batch", (files) => paintBatch(app, files));

  find("#copy").hidden = typeof ClipboardItem === "undefined";
  find("#send").hidden = !navigator.canShare?.({ files: [new File([], "picture.jpg", { type: types.jpg })] });
  const menu = find("#menu");
  menu.addEventListener("click", () => menu.togglePopover(false));
}

function paintFile(app: App, format: Format, size: SizeName = "original"): Promise<File> {
  return app.exporter.run(`Painting at ${size === "original" ? "full" : size} size…`, async (recipe, options) => {
    const file = await render(app.bridge, atSize(app, recipe, size), format, options);
    return new File([file], fileName(recipe, format), { type: types[format] });
  });
}

async function save(app: App, format: Format, size?: SizeName): Promise<void> {
  const file = await paintFile(app, format, size);
  download(file);
  app.status.announce(`Saved ${file.name}.`);
}

/** The clipboard is asked during the click, as browsers demand, and gets the picture when that is ready. */
async function copy(app: App): Promise<void> {
  const painting = paintFile(app, "png");
  try {
    await navigator.clipboard.write([new ClipboardItem({ [types.png]: painting })]);
  } catch {
    await painting;
    throw new Error("The browser did not let the page use the clipboard. Save the picture instead.");
  }
  app.status.notice("The picture is on the clipboard.");
}

/** A share sheet opens only soon after a click, so a long wait needs a second one. */
async function send(app: App, file: File): Promise<void> {
  try {
    await navigator.share({ files: [file] });
  } catch (fault) {
    if ((fault as Error).name !== "NotAllowedError") throw fault;
    const run = (): void => void navigator.share({ files: [file] }).catch((again: unknown) => app.status.fail(again));
    app.status.notice("The picture is ready.", { label: "Send", run });
  }
}
