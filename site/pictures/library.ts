import type { Picture, Recipe, Role } from "../recipe/recipe";
import { knownPixels } from "../shell/readback";
import type { Bridge } from "../workers/bridge";
import type { Report, Source } from "../workers/protocol";
import { gatherWork, type Work } from "./work";

/** What a file held. A PNG that Impasto saved holds both. */
interface Contents {
  picture?: Omit<Picture, "role">;
  work?: Work;
}

/** Keeps the files of the pictures that recipes name, and a screen-size still of those on show. */
export class Library {
  private readonly files = new Map<string, Blob>();
  private readonly stills = new Map<string, Promise<ImageBitmap>>();
  private reads = 0;

  constructor(
    private readonly bridge: Bridge,
    private readonly side: number,
    private readonly notice: (sentence: string) => void,
  ) {}

  /** Reads a file. It fails with a sentence for the user if that is neither picture nor project. */
  async open(name: string, blob: Blob): Promise<Contents> {
    const source = { id: newID(), name, blob };
    const read = await this.read(source, this.notice).catch((fault: Error) => fault);
    if (read instanceof Error) {
      const work = await this.unpack(source, false);
      if (!work) throw read;
      return { work };
    }
    // With a bad recipe it is still a picture.
    const work = read.hasRecipe ? await this.unpack(source, true).catch(() => undefined) : undefined;
    return { picture: this.keep(source, read.still), work };
  }

  /** Reads a file that must be a picture. */
  async add(role: Role, name: string, blob: Blob, id = newID()): Promise<Picture> {
    const source = { id, name, blob };
    return { role, ...this.keep(source, (await this.read(source, this.notice)).still) };
  }

  /** Takes a file unread, for a preview. It lasts until the next `tidy`. */
  hold(role: Role, { id, name, blob }: Source): Picture {
    this.files.set(id, blob);
    return { role, id, name };
  }

  get isReading(): boolean {
    return this.reads > 0;
  }

  has(id: string): boolean {
    return this.files.has(id);
  }

  /** The files of a recipe's pictures, in their order. */
  sources(recipe: Recipe): Source[] {
    return recipe.pictures.map((picture) => this.source(picture));
  }

  still(picture: Picture): Promise<ImageBitmap> {
    let still = this.stills.get(picture.id);
    if (!still) {
      still = this.read(this.source(picture)).then((read) => read.still);
      this.stills.set(picture.id, still);
    }
    return still;
  }

  /** Has a picture's still read anew, as a clip's is for another frame. */
  forgetStill(id: string): void {
    this.stills.delete(id);
  }

  /** Frees the stills that are not on show, and the files that no undo can bring back. */
  tidy(shown: Recipe, reachable: Recipe[]): void {
    const idsOf = (recipes: Recipe[]): Set<string> =>
      new Set(recipes.flatMap(({ pictures }) => pictures.map(({ id }) => id)));
    const [onShow, needed] = [idsOf([shown]), idsOf(reachable)];
    for (const [id, still] of this.stills) {
      if (onShow.has(id)) continue;
      this.stills.delete(id);
      still.then(
        (bitmap) => bitmap.close(),
        () => undefined,
      );
    }
    for (const id of this.files.keys()) if (!needed.has(id)) this.files.delete(id);
  }

  source({ id, name }: Picture): Source {
    const blob = this.files.get(id);
    if (!blob) throw new Error(`${name} is no longer open; choose it again.`);
    return { id, name, blob };
  }

  private keep({ id, name, blob }: Source, still: ImageBitmap): Omit<Picture, "role"> {
    this.files.set(id, blob);
    this.stills.set(id, Promise.resolve(still));
    return { id, name };
  }

  private async read(
    source: Source,
    notice?: (sentence: string) => void,
  ): Promise<{ still: ImageBitmap; hasRecipe: boolean }> {
    let still: ImageBitmap | undefined;
    const report = (event: Report): void => {
      if (event.kind === "notice") notice?.(event.detail);
      if (event.kind !== "still") return;
      still = event.bitmap;
      if (event.pixels) knownPixels.set(still, event.pixels);
    };
    this.reads++;
    const { value } = await this.bridge
      .call("open", { side: this.side }, { files: [source], report })
      .finally(() => this.reads--);
    return { ...value, still: still as ImageBitmap };
  }

  private unpack(source: Source, picture: boolean): Promise<Work | undefined> {
    return gatherWork((report) => this.bridge.call("unpack", { picture }, { files: [source], report }));
  }
}

export function newID(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}
