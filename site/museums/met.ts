// The Metropolitan Museum of Art's Collection API. A search gives numbers, and each object is asked for by itself.

import { RemoteFault } from "../pictures/remote";
import { type Artwork, addressOf, ask, type Found, field, listOf, type Service, textOf } from "./service";

/** The Met allows 80 requests a second, and turns bursts away well before that. */
const pageSize = 12;

export class Met implements Service {
  readonly name = "The Met";

  constructor(readonly address: string) {}

  async search(words: string, signal: AbortSignal, offset = 0): Promise<Found> {
    const url = new URL("v1.1/search", this.address);
    // Filters that follow q have been known to be misread.
    const query = { hasImages: "true", medium: "Paintings", offset: `${offset}`, limit: `${pageSize}`, q: words };
    url.search = new URLSearchParams(query).toString();
    const answer = await ask(url, signal);
    const numbers = listOf(field(answer, "objectIDs")).slice(0, pageSize).filter(Number.isInteger);

    const objects = await Promise.allSettled(numbers.map((number) => this.object(Number(number), signal)));
    const works = objects.flatMap((each) => (each.status === "fulfilled" && each.value) || []);
    const failed = objects.find((each) => each.status === "rejected");
    if (failed && works.length === 0) throw failed.reason;
    const further = offset + pageSize;
    const hasMore = numbers.length > 0 && further < Number(field(answer, "total"));
    return { works, next: hasMore ? (again): Promise<Found> => this.search(words, again, further) : undefined };
  }

  /** The search also lists objects that have gone, have no picture or are not free. Those are left undefined. */
  private async object(number: number, signal: AbortSignal): Promise<Artwork | undefined> {
    const object = await ask(new URL(`v1/objects/${number}`, this.address), signal).catch((fault: unknown) => {
      if (!(fault instanceof RemoteFault && fault.kind === "gone")) throw fault;
    });
    const picture = addressOf(field(object, "primaryImage"), this);
    const thumbnail = addressOf(field(object, "primaryImageSmall"), this);
    if (field(object, "isPublicDomain") !== true || !picture || !thumbnail) return undefined;
    return {
      painter: textOf(field(object, "artistDisplayName")),
      title: textOf(field(object, "title")) || "Untitled",
      year: textOf(field(object, "objectDate")),
      rights: `CC0, ${this.name}`,
      page: addressOf(field(object, "objectURL"), this),
      thumbnail,
      picture: () => Promise.resolve(picture),
    };
  }
}
