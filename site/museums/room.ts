// One section of the wall: a grid of works, whose thumbnails are fetched as they come into sight.

import { fetchRemote, RemoteFault } from "../pictures/remote";
import { shrunk } from "../shell/canvas";
import { make } from "../shell/dom";
import { type Artwork, type Label, mentions } from "./service";

const thumbnailLimits = { megabytes: 5, seconds: 30 };
const thumbnailSide = 400;
/** How many thumbnails are fetched at a time. The services turn bursts away. */
const lanes = 4;

/** A work's place in the grid. */
interface Card {
  label: Label;
  find(): Promise<Artwork>;
  item: HTMLElement;
  canvas: HTMLCanvasElement;
}

/** Is given the work that the user has picked, and the button that stands for it. */
export type Choose = (label: Label, finding: Promise<Artwork>, button: HTMLElement) => void;

export class Room {
  readonly element: HTMLElement;
  private readonly list = make("ul");
  private readonly message = make("p", { className: "quiet", ariaLive: "polite" });
  private readonly button = make("button", { hidden: true });
  private readonly cards: Card[] = [];
  /** The cards that have come into sight and lack their thumbnail. */
  private readonly waiting: Card[] = [];
  private running = 0;
  /** Whether the service has failed, and is left alone until the user tries again. */
  private isHalted = false;
  private readonly watcher = new IntersectionObserver((entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      this.watcher.unobserve(target);
      this.waiting.push(...this.cards.filter(({ item }) => item === target));
    }
    this.advance();
  });

  constructor(
    private readonly service: string,
    private readonly choose: Choose,
    private readonly signal: AbortSignal,
    heading?: string,
  ) {
    const note = make("div", { className: "wall-note" }, this.message, this.button);
    const parts = heading ? [make("h3", {}, heading), this.list, note] : [note, this.list];
    this.element = make("section", { ariaLabel: heading ?? "The wall" }, ...parts);
    signal.addEventListener("abort", () => this.watcher.disconnect());
  }

  get size(): number {
    return this.cards.length;
  }

  /** Adds a work, and returns its button. */
  add(label: Label, find: () => Promise<Artwork>): HTMLElement {
    const canvas = make("canvas");
    const byline = [label.painter, label.year].filter(Boolean).join(", ");
    const button = make("button", { title: `${label.title}\n${byline}` }, canvas, make("b", {}, label.title), " ");
    button.append(make("small", {}, byline));
    button.onclick = (): void => this.choose(label, find(), button);
    const item = make("li", {}, button);
    this.cards.push({ label, find, item, canvas });
    this.list.append(item);
    this.watcher.observe(item);
    return button;
  }

  /** Shows only the works that have some words, and returns how many those are. */
  filter(words: string): number {
    for (const { label, item } of this.cards) item.hidden = !mentions(`${label.painter} ${label.title}`, words);
    return this.cards.filter(({ item }) => !item.hidden).length;
  }

  /** Shows a sentence, and a button if there is something to do. */
  say(sentence: string, offer?: { label: string; run(): void }): void {
    this.message.textContent = sentence;
    this.message.className = "quiet";
    this.button.hidden = !offer;
    this.button.textContent = offer?.label ?? "";
    this.button.onclick = offer?.run ?? null;
  }

  fail(fault: unknown, retry: () => void): void {
    if (this.signal.aborted) return;
    this.say(`${this.service} can't be used now: ${(fault as Error).message}.`, { label: "Try again", run: retry });
    this.message.className = "warning";
  }

  private advance(): void {
    while (this.running < lanes && !this.isHalted && !this.signal.aborted) {
      const card = this.waiting.shift();
      if (!card) return;
      this.running++;
      void this.depict(card).finally(() => {
        this.running--;
        this.advance();
      });
    }
  }

  private async depict(card: Card): Promise<void> {
    let work: Artwork | undefined;
    try {
      work = await card.find();
      const file = await fetchRemote(work.thumbnail, { ...thumbnailLimits, signal: this.signal });
      const bitmap = await createImageBitmap(file);
      shrunk(bitmap, thumbnailSide / Math.max(bitmap.width, bitmap.height), card.canvas);
      bitmap.close();
      card.item.className = "shown";
    } catch (fault) {
      const kind = fault instanceof RemoteFault ? fault.kind : "other";
      const isOfOneWork = kind === "gone" || (work && kind === "other");
      if (isOfOneWork)
        card.item.append(make("small", { className: "wall-gap" }, work ? "No preview" : "Not available"));
      else this.halt(card, fault);
    }
  }

  /** The card goes last, so that one which always fails holds up no other. */
  private halt(card: Card, fault: unknown): void {
    this.isHalted = true;
    this.waiting.push(card);
    this.fail(fault, () => {
      this.isHalted = false;
      this.say("");
      this.advance();
    });
  }
}
