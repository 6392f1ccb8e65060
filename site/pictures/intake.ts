import { withPicture, withStandIns } from "../recipe/edits";
import type { History } from "../recipe/history";
import { type Picture, picturesOf, type Recipe, type Role } from "../recipe/recipe";
import { roleIn, specOf, takes } from "../recipe/spec";
import type { Status } from "../shell/status";
import { galleryPicture } from "./gallery";
import type { Library } from "./library";
import type { Work } from "./work";

/** A change to the recipe, which is made to whatever the recipe is by then. */
export type Edit = (recipe: Recipe) => Recipe;

/** Where a file goes: in the place of the index-th picture of a role, or after the last. */
interface Arrival {
  file: File;
  role: Role;
  index: number | "next";
}

/** Brings pictures into the recipe. They are read side by side, and land in the order they came. */
export class Intake {
  /** Is given a dropped project or recipe, or with `isPicture` the recipe that a saved PNG carries. */
  onWork?: (work: Work, name: string, isPicture: boolean) => void;
  /** The recipes that came as stored work, to which the page adds nothing. */
  readonly stored = new WeakSet<Recipe>();
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly history: History,
    private readonly library: Library,
    private readonly status: Status,
  ) {}

  /** Makes an edit that has to be prepared, as one undo step. With "open" it is a fresh start. */
  apply(preparing: Promise<Edit | undefined>, how: "commit" | "open" = "commit"): Promise<void> {
    const turn = Promise.allSettled([preparing, this.last]).then(async () => {
      const edit = await preparing;
      if (edit) this.history[how](edit(this.history.recipe));
    });
    this.last = turn;
    return this.status.during(() => turn);
  }

  /** Makes a picture the first of its role, once it has been read. */
  replace(reading: Promise<Picture>): void {
    void this.apply(
      reading.then(
        (picture) => (recipe) => withPicture(recipe, { ...picture, role: roleIn(recipe.method, picture.role) }, 0),
      ),
    );
  }

  /** Takes files. A bad one is reported, and the others land all the same. */
  take(arrivals: Arrival[]): void {
    const reading = arrivals.map((arrival) => this.read(arrival).catch((fault: unknown) => this.status.fail(fault)));
    void this.apply(
      Promise.all(reading).then((read) => {
        const edits = read.filter((edit) => edit !== undefined);
        return edits.length > 0 ? (recipe: Recipe): Recipe => edits.reduce((r, edit) => edit(r), recipe) : undefined;
      }),
    );
  }

  /**
   * Opens the pictures of a work, for `apply`. One without a file comes from the gallery if it
   * names a place there, and is otherwise the picture that has its place now.
   */
  async prepare({ recipe, files }: Work): Promise<Edit> {
    const named = recipe.pictures;
    const opened = await Promise.all(
      named.map(async (picture, i): Promise<Picture | undefined> => {
        const { role, name = role, gallery } = picture;
        const file = files[i];
        if (file) return { ...picture, ...(await this.library.add(role, name, file)) };
        return gallery ? { ...picture, ...(await galleryPicture(this.library, role, gallery)) } : undefined;
      }),
    );
    return (now) => {
      const standIn = ({ role }: Picture, i: number): Picture | undefined =>
        picturesOf(now, role)[named.slice(0, i).filter((earlier) => earlier.role === role).length];
      const pictures = named.flatMap((picture, i) => opened[i] ?? standIn(picture, i) ?? []);
      const whole = withStandIns({ ...recipe, pictures }, [now, ...this.history.earlier]);
      this.stored.add(whole);
      return whole;
    };
  }

  private async read({ file, role: given, index }: Arrival): Promise<Edit | undefined> {
    const { picture, work } = await this.library.open(file.name, file);
    if (work) this.onWork?.(work, file.name, picture !== undefined);
    if (!picture) return undefined;
    return (recipe) => {
      const role = roleIn(recipe.method, given);
      const place = index === "next" ? picturesOf(recipe, role).length : index;
      const most = takes(recipe.method, role);
      if (place < most) return withPicture(recipe, { role, ...picture }, place);
      this.status.notice(
        `${specOf(recipe.method).label} takes no more than ${most} of these, so ${file.name} is left out.`,
      );
      return recipe;
    };
  }
}
