import { type Choose, Room } from "./room";
import type { Found, Service } from "./service";

/** Searches one service, and returns the section that fills with its works, a page at a time. */
export function search(service: Service, words: string, choose: Choose, signal: AbortSignal): HTMLElement {
  const room = new Room(service.name, choose, signal, service.name);
  const load = async (page: (signal: AbortSignal) => Promise<Found>): Promise<void> => {
    const hadFocus = room.element.contains(document.activeElement);
    room.say("Searching…");
    try {
      const { works, next } = await page(signal);
      const [first] = works.map((work) => room.add(work, () => Promise.resolve(work)));
      const count = room.size === 1 ? "1 work" : `${room.size} works`;
      const none = next ? "No public-domain work so far." : `No public-domain work for “${words}”.`;
      room.say(room.size > 0 ? count : none, next && { label: "More", run: () => void load(next) });
      if (hadFocus) first?.focus();
    } catch (fault) {
      room.fail(fault, () => void load(page));
    }
  };
  void load(() => service.search(words, signal));
  return room.element;
}
