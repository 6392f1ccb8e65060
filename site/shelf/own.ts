import type { App } from "../app";
import { stemOf } from "../export/exporter";
import { smallCopy } from "../pictures/copy";
import { newID } from "../pictures/library";
import { type Picture, picturesOf, type Recipe } from "../recipe/recipe";
import { roleIn } from "../recipe/spec";
import { shrunk } from "../shell/canvas";
import { find, make } from "../shell/dom";
import { type Credit, listPaintings, putPainting, removePainting, type Shelved } from "./store";

/** A thumbnail's short side, in pixels. */
const thumbnailSide = 128;
/** How long slow storage may keep the page from `done`, in milliseconds. */
const patience = 2000;

/** A painting on the shelf. Its thumbnail follows a moment after it. */
export type Painting = Omit<Shelved, "thumbnail"> & { thumbnail: Blob | Promise<Blob> };

/** The paintings that the user has brought. They stand before the samples, and stay until they are removed. */
export class OwnShelf {
  private readonly entries = new Map<string, { painting: Painting; button: HTMLElement }>();
  /** The pictures that have been met, so that one which was removed doesn't return with the next edit. */
  private readonly met = new Set<string>();
  private readonly credits = new Map<string, Credit>();
  private readonly listeners: (() => void)[] = [];
  /** Changes reach the store in the order they were made. */
  private writing: Promise<unknown> = Promise.resolve();
  private hasComplained = false;

  constructor(private readonly app: App) {
    listPaintings().then(
      (kept) => {
        for (const painting of kept) if (!this.entries.has(painting.key)) this.show(painting);
      },
      () => undefined, // The keeper of works tells of blocked storage.
    );
    app.history.watch((recipe, change) => {
      if (change === "live") return;
      // What the page opens on is none of the user's doing, or has been met before a reload.
      for (const picture of recipe.pictures.filter((each) => each.role === "painting" || this.creditOf(each))) {
        if (change === "committed" && !picture.gallery && !this.met.has(picture.id)) this.take(picture);
        this.met.add(picture.id);
      }
      this.update();
    });
  }

  /** The latest comes first. */
  get paintings(): Painting[] {
    return [...this.entries.values()].map(({ painting }) => painting).reverse();
  }

  /** The shelf's entry for a recipe's first painting. */
  inUse(recipe: Recipe): Painting | undefined {
    const [picture] = picturesOf(recipe, roleIn(recipe.method, "painting"));
    return picture && !picture.gallery ? this.entries.get(this.keyOf(picture))?.painting : undefined;
  }

  /** Notes the credit of a picture from the web that is about to be used. */
  expect(url: string, credit: Credit): void {
    this.credits.set(url, credit);
  }

  creditOf({ url = "" }: Picture): Credit | undefined {
    return this.credits.get(url);
  }

  /** Calls the listener when the shelf or the painting in use may have changed. */
  watch(listener: () => void): void {
    this.listeners.push(listener);
  }

  choose({ name, file, url }: Painting): void {
    const { intake, library } = this.app;
    const id = newID();
    this.met.add(id);
    intake.replace(library.add("painting", name, file, id).then((picture) => (url ? { ...picture, url } : picture)));
  }

  add(painting: Painting): void {
    this.show(painting);
    this.write(async () => putPainting({ ...painting, thumbnail: await painting.thumbnail }));
  }

  remove({ key }: Painting): void {
    this.entries.get(key)?.button.remove();
    this.entries.delete(key);
    this.update();
    this.write(() => removePainting(key));
  }

  private take(picture: Picture): void {
    const { bridge, library } = this.app;
    const { name, url } = picture;
    const thumbnail = library
      .still(picture)
      .then((still) => smallCopy(bridge, still, thumbnailSide / Math.min(still.width, still.height)))
      .catch(() => new Blob());
    const file = library.source(picture).blob;
    this.add({
      key: this.keyOf(picture),
      name,
      added: Date.now(),
      file,
      thumbnail,
      url,
      credit: this.creditOf(picture),
    });
  }

  private keyOf(picture: Picture): string {
    return picture.url ?? `${this.app.library.source(picture).blob.size} ${picture.name}`;
  }

  private show(painting: Painting): void {
    const { key, url, credit } = painting;
    if (url && credit) this.expect(url, credit);
    const canvas = make("canvas");
    Promise.resolve(painting.thumbnail)
      .then((file) => createImageBitmap(file))
      .then((bitmap) => shrunk(bitmap, 1, canvas))
      .catch(() => undefined); // The button still has its name.
    const title = titleOf(painting);
    const button = make("button", { className: "own", title, ariaLabel: title }, canvas);
    button.onclick = (): void => this.choose(painting);
    this.entries.get(key)?.button.remove();
    this.entries.delete(key);
    this.entries.set(key, { painting, button });
    find("#painting-shelf").prepend(button);
    this.update();
  }

  private update(): void {
    const chosen = this.inUse(this.app.history.recipe);
    for (const { painting, button } of this.entries.values()) button.ariaPressed = String(painting === chosen);
    for (const listener of this.listeners) listener();
  }

  private write(change: () => Promise<void>): void {
    const { status } = this.app;
    this.writing = this.writing.then(change).catch((fault: unknown) => {
      if (this.hasComplained) return;
      this.hasComplained = true;
      const cause = (fault as Error | null)?.name === "QuotaExceededError" ? "has no room for" : "can't keep";
      status.notice(`This browser ${cause} your shelf, so its new paintings last only until the tab closes.`);
    });
    void status.during(() => Promise.race([this.writing, new Promise((resolve) => setTimeout(resolve, patience))]));
  }
}

export function titleOf({ credit, name }: Painting): string {
  return credit?.title ?? (stemOf(name) || "A painting from a link");
}
