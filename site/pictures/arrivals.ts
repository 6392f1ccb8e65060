// The ways that the user's files come: pickers, the camera, drops and pastes.

import type { App } from "../app";
import { paintBatch } from "../export/batch";
import { pairRoles, type Role } from "../recipe/recipe";
import { placesObjects, takes } from "../recipe/spec";
import { find, onFiles } from "../shell/dom";
import { offerAddress } from "./web";

export function installArrivals(app: App): void {
  // A file's content decides whether it is a picture or a project, so each of these takes both.
  for (const input of ["#photo", "#camera", "#project"]) onFiles(input, (files) => receive(app, files, "photo"));
  onFiles("#painting", (files) => receive(app, files, "painting"));
  for (const role of ["original", "mask"] as const) onFiles(`#${role}`, (files) => receive(app, files, role));
  for (const role of pairRoles) {
    onFiles(`#more-${role}s`, (files) => app.intake.take(files.map((file) => ({ file, role, index: "next" }))));
  }
  addEventListener("paste", (event) => {
    const files = [...(event.clipboardData?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    receive(app, files, roleAt(document.activeElement));
  });
  installDrop(app);
}

/** Files without a role are a photo, or a photo and a painting. Several photos are a batch, unless they are objects. */
function receive(app: App, files: File[], role?: Role): void {
  if (!role && files.length === 2 && takes(app.history.recipe.method, "painting") > 0) {
    app.intake.take(files.map((file, i) => ({ file, role: i === 0 ? "photo" : "painting", index: 0 })));
  } else if ((role ?? "photo") === "photo" && files.length > 1 && !placesObjects(app.history.recipe.method)) {
    paintBatch(app, files);
  } else {
    app.intake.take(files.map((file, i) => ({ file, role: role ?? "photo", index: i === 0 ? 0 : "next" })));
  }
}

function installDrop(app: App): void {
  const targets = find("#drop");
  const show = (over?: DragEvent): void => {
    targets.hidden = !over;
    for (const target of document.querySelectorAll<HTMLElement>("[data-role]")) {
      target.classList.toggle("aimed", target.dataset.role === roleAt(over?.target));
    }
  };
  const hover = (event: DragEvent): void => {
    event.preventDefault();
    if (event.dataTransfer?.types.includes("Files")) show(event);
  };
  addEventListener("dragenter", hover);
  addEventListener("dragover", hover);
  addEventListener("dragleave", (event) => {
    if (!event.relatedTarget) show();
  });
  addEventListener("pointermove", () => targets.hidden || show()); // No pointer event comes during a drag.
  addEventListener("drop", (event) => {
    show();
    const files = [...(event.dataTransfer?.files ?? [])];
    const address = event.dataTransfer?.getData("text/uri-list").match(/^https?:.*/im)?.[0];
    if (files.length === 0 && event.target instanceof HTMLInputElement && event.target.type !== "file") return;
    event.preventDefault();
    if (files.length > 0) receive(app, files, roleAt(event.target));
    else if (address) offerAddress(address);
    else app.status.alert("That was some text, not a file. Save the picture first, or copy it and paste it here.");
  });
}

function roleAt(target: EventTarget | null | undefined): Role | undefined {
  if (!(target instanceof Element)) return undefined;
  return target.closest<HTMLElement>("[data-role]")?.dataset.role as Role | undefined;
}
