import type { Picture, Recipe, Role } from "../recipe/recipe";
import type { Bridge } from "../workers/bridge";
import type { Report, Source } from "../workers/protocol";

/** A recipe with the file of each of its pictures, or null where it carries none. */
export interface Work {
  recipe: Recipe;
  files: (Blob | null)[];
}

/** What a file held. A PNG that Impasto saved holds both. */
export interface Contents {
  picture?: Omit<Picture, "role">;
  work?: Work;
}

/** Keeps the files of the pictures that recipes name, and a screen-size still of those on show. */
export class Library {
  private readonly files = new Map<string, Blob>();
  private readonly stills = new Map<string, Promise<ImageBitmap>>();

  constructor(
    private readonly bridge: Bridge,
    private readonly side: number,
    private readonly notice: (sentence: string) => void,
  ) {}

  /** Reads a file. It fails with a sentence for the user if that is neither picture nor project. */
  async open(name: string, blob: Blob, id = newID()): Promise<Contents> {
    const { still, work } = await this.read({ id, name, blob }, this.notice);
    if (!still) return { work };
    this.files.set(id, blob);
    this.stills.set(id, Promise.resolve(still));
    return { picture: { id, name }, work };
  }

  /** Reads a file that must be a picture. */
  async add(role: Role, name: string, blob: Blob, id?: string): Promise<Picture> {
    const { picture } = await this.open(name, blob, id);
    if (!picture) throw new Error(`${name} is a project, not a picture.`);
    return { role, ...picture };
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
      still = this.read(this.source(picture)).then((read) => read.still as ImageBitmap);
      this.stills.set(picture.id, still);
    }
    return still;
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

  private source({ id, name }: Picture): Source {
    const blob = this.files.get(id);
    if (!blob) throw new Error(`${name} is no longer open; choose it again.`);
    return { id, name, blob };
  }

  private async read(
    source: Source,
    notice?: (sentence: string) => void,
  ): Promise<{ still?: ImageBitmap; work?: Work }> {
    let still: ImageBitmap | undefined;
    const enclosed: Blob[] = [];
    const report = (event: Report): void => {
      if (event.kind === "still") still = event.bitmap;
      else if (event.kind === "notice") notice?.(event.detail);
      else if (event.kind === "enclosure") enclosed[event.detail] = new Blob([event.bytes]);
    };
    const { recipe } = (await this.bridge.call("open", { side: this.side }, { files: [source], report })).value;
    return { still, work: recipe && { recipe, files: (recipe.pictures ?? []).map((_, i) => enclosed[i] ?? null) } };
  }
}

export function newID(): string {
  return crypto.getRandomValues(new Uint32Array(3)).join("-");
}
