// The wall of famous paintings and its search. It is a script of its own, which entrance.ts loads.

import type { App } from "../app";
import type { Museums } from "../pictures/gallery";
import { fetchRemote, hostOf } from "../pictures/remote";
import type { OwnShelf } from "../shelf/own";
import { find } from "../shell/dom";
import { Commons } from "./commons";
import { Finder, famous } from "./famous";
import { Met } from "./met";
import { type Choose, Room } from "./room";
import { search } from "./search";
import type { Artwork, Service } from "./service";

const pictureLimits = { megabytes: 50, seconds: 120 };

export class Wall {
  private readonly dialog = find<HTMLDialogElement>("#wall");
  private readonly words = find<HTMLInputElement>("#wall-words");
  private readonly message = find("#wall-message");
  private readonly rooms = find("#wall-rooms");
  private readonly commons: Commons;
  private readonly services: Service[];
  /** The famous works, once the wall has been opened. */
  private famous?: Room;
  private searching = new AbortController();
  private fetching = new AbortController();

  constructor(
    private readonly app: App,
    private readonly shelf: OwnShelf,
    { commons, met }: Museums,
  ) {
    this.commons = new Commons(commons);
    this.services = [this.commons, new Met(met)];
    const hosts = this.services.map(({ address }) => hostOf(address)).join(" and ");
    find("#wall-hosts").textContent = `Public-domain works only. A search asks ${hosts}.`;
    this.words.oninput = (): void => this.filter();
    find("#wall-search").onsubmit = (event): void => {
      event.preventDefault();
      this.search();
    };
    this.dialog.onclose = (): void => {
      if (!this.dialog.open) this.fetching.abort();
    };
  }

  open(): void {
    this.message.textContent = "";
    this.dialog.showModal();
    if (this.famous) return;
    const { signal } = new AbortController(); // What has come into sight is fetched to its end.
    const finder = new Finder(this.commons, signal);
    this.famous = new Room(this.commons.name, this.choose, signal);
    for (const work of famous) this.famous.add(work, () => finder.find(work));
    this.filter();
  }

  /** Typing only narrows the wall. */
  private filter(): void {
    this.searching.abort();
    const left = this.famous?.filter(this.words.value);
    this.rooms.replaceChildren(this.famous?.element ?? "");
    this.message.textContent = left ? "" : "Not on the wall. Search looks in the collections.";
    this.message.className = "quiet";
  }

  private search(): void {
    const words = this.words.value.trim();
    this.filter();
    if (!words) return;
    this.message.textContent = "";
    this.searching = new AbortController();
    this.rooms.append(...this.services.map((service) => search(service, words, this.choose, this.searching.signal)));
  }

  /** The wall stays open until the picture has come, so that a failure leaves the user where they were. */
  private readonly choose: Choose = async ({ title }, finding, button) => {
    this.fetching.abort();
    this.fetching = new AbortController();
    const { signal } = this.fetching;
    this.message.textContent = "";
    const idle = (): void => button.removeAttribute("aria-busy");
    signal.addEventListener("abort", idle);
    button.ariaBusy = "true";
    try {
      const work = await finding;
      const url = await work.picture(signal);
      this.use(work, url, await fetchRemote(url, { ...pictureLimits, signal }));
      idle();
      this.dialog.close();
    } catch (fault) {
      if (signal.aborted) return;
      this.message.textContent = `${title} can't be fetched: ${(fault as Error).message}.`;
      this.message.className = "warning";
      idle();
    }
  };

  private use({ painter, title, year, rights, page }: Artwork, url: string, file: Blob): void {
    const { intake, library } = this.app;
    // The name goes into the names of saved files, and is all the credit that a link carries.
    const name = `${[title, painter]
      .filter(Boolean)
      .join(", ")
      .replace(/[\\/:*?"<>|]/g, " ")}.jpg`;
    this.shelf.expect(url, { title: [title, painter, year].filter(Boolean).join(", "), rights, page });
    intake.replace(library.add("painting", name, file).then((picture) => ({ ...picture, url })));
  }
}
