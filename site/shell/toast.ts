import { find, iconButton, make } from "./dom";

/** A button beside a message. */
export interface Offer {
  label: string;
  run(): void;
}

interface Message {
  sentence: string;
  offer?: Offer;
}

/** More would hide the picture. */
const mostMessages = 4;

/** A box above the picture, with one or more sentences and at most one offer. */
export class Toast {
  private readonly box: HTMLElement;
  private readonly text: HTMLElement;
  private messages: Message[] = [];

  constructor(selector: string) {
    this.box = find(selector);
    this.text = find("p", this.box);
  }

  add(sentence: string, offer?: Offer): void {
    const others = this.messages.filter((old) => old.sentence !== sentence && !(offer && old.offer));
    this.show([...others, { sentence, offer }].slice(-mostMessages));
  }

  /** Shows one sentence that the user can't dismiss. */
  pin(sentence: string, offer?: Offer): void {
    this.show([{ sentence, offer }], false);
  }

  /** Leaves only what waits for the user's answer. */
  expire(): void {
    if (this.messages.some(({ offer }) => !offer)) this.show(this.messages.filter(({ offer }) => offer));
  }

  remove(sentence: string): void {
    const others = this.messages.filter((each) => each.sentence !== sentence);
    if (others.length < this.messages.length) this.show(others);
  }

  clear(): void {
    this.show([]);
  }

  private show(messages: Message[], closable = messages.length > 0): void {
    this.messages = messages;
    this.text.textContent = messages.map(({ sentence }) => shortened(sentence)).join("\n");
    for (const button of this.box.querySelectorAll("button")) button.remove();
    const offer = messages.find((each) => each.offer)?.offer;
    if (offer) this.box.append(make("button", { className: "offer", onclick: () => this.accept(offer) }, offer.label));
    if (closable) this.box.append(iconButton("close", "Dismiss", () => this.clear()));
  }

  private accept(offer: Offer): void {
    this.clear();
    offer.run();
  }
}

/** A sentence may quote a name or an address from someone else's link. Its end has the cause, so the middle goes. */
function shortened(sentence: string): string {
  return sentence.replace(/(\S{70})\S{20,}(\S{30})/gu, "$1…$2").replace(/^(.{250}).{20,}(.{250})$/su, "$1…$2");
}
