// The wall's works, and how each is found on Commons.

import { RemoteFault } from "../pictures/remote";
import type { Commons } from "./commons";
import list from "./famous.json";
import { type Artwork, type Label, mentions } from "./service";

export interface Famous extends Label {
  /** Its file's name on Commons, where that is known. */
  file?: string;
}

export const famous: Famous[] = list;

/** How many files one request looks up. The first screen of the wall needs one. */
const batchSize = 20;

/** Finds famous works by their files' names, and failing that by painter and title. */
export class Finder {
  private readonly batches = new Map<number, Promise<(Artwork | undefined)[]>>();

  constructor(
    private readonly commons: Commons,
    private readonly signal: AbortSignal,
  ) {}

  async find(work: Famous): Promise<Artwork> {
    const found = (await this.byFile(work)) ?? (await this.byTitle(work));
    if (!found) throw new RemoteFault(`${this.commons.name} has no free picture of it`, "gone");
    return { ...found, painter: work.painter, title: work.title, year: work.year };
  }

  private async byFile({ file }: Famous): Promise<Artwork | undefined> {
    if (!file) return undefined;
    const files = famous.flatMap((each) => each.file ?? []);
    const place = files.indexOf(file);
    const first = place - (place % batchSize);
    let batch = this.batches.get(first);
    if (!batch) {
      batch = this.commons.files(files.slice(first, first + batchSize), this.signal);
      this.batches.set(first, batch);
      batch.catch(() => this.batches.delete(first));
    }
    return (await batch)[place - first];
  }

  private async byTitle({ painter, title }: Famous): Promise<Artwork | undefined> {
    const words = `${painter.split(" ").at(-1)} ${title.replace(/^(The|A) /, "")}`;
    const { works } = await this.commons.search(words, this.signal);
    // A search ranks whatever it finds, so the work must bear the name. Commons often has that in the file's alone.
    return works.find((each) => mentions(`${each.painter} ${each.title} ${each.file}`, words));
  }
}
