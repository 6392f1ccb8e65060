import type { App } from "../app";
import { saveProject } from "../export/project";
import type { Edit } from "../pictures/intake";
import { newID } from "../pictures/library";
import { isComplete, type Recipe, sameRecipe } from "../recipe/recipe";
import { specOf } from "../recipe/spec";
import { isOwn } from "../share/copies";
import { claim, claimed } from "./claim";
import { type Kept, Store } from "./store";

/** How many works are kept. Past that, the oldest that no tab has open goes. */
const mostWorks = 12;
/** How long slow storage may keep the page from `done`, in milliseconds. */
const patience = 2000;

/** Keeps this tab's work in the browser, from the user's first change of it. */
export class Keeper {
  private store?: Promise<Store>;
  /** The work that this tab writes to, once it has one. */
  private slot?: { id: string; release: Promise<(() => void) | undefined> };
  /** The recipe that needs no saving: it is kept already, or it is none of the user's doing. */
  private settled?: Recipe;
  private complaint = "";
  private hasAskedToPersist = false;

  constructor(private readonly app: App) {
    app.history.watch((recipe, change) => {
      if (change === "amended" && !this.slot) this.settled = recipe;
      if (change === "live" || !isComplete(recipe) || sameRecipe(recipe, this.settled)) return;
      const saving = this.save(recipe).catch((fault: unknown) => this.complain(fault));
      void app.status.during(() => Promise.race([saving, new Promise((resolve) => setTimeout(resolve, patience))]));
    });
  }

  /** The works other than this tab's, the latest first. */
  async others(): Promise<Kept[]> {
    return (await (await this.open()).list()).filter(({ id }) => id !== this.slot?.id);
  }

  /** Prepares the work that this tab had before a reload, or else the latest, if there is any. */
  async resume(): Promise<Edit | undefined> {
    const works = await this.others().catch((fault: unknown) => this.complain(fault));
    const work = works?.find(({ id }) => id === window.history.state?.work) ?? works?.[0];
    return work && this.restore(work);
  }

  /** Prepares a kept work. If another tab has it open, changes here go to a copy. */
  async restore({ id, recipe }: Kept): Promise<Edit> {
    const store = await this.open();
    specOf(recipe.method); // It throws for a method that a later release has kept.
    await Promise.all(
      recipe.pictures.map(async (picture) => {
        const file = await store.file(picture.id);
        if (!file) throw new Error(`The browser has lost ${picture.name}, so that work can't be opened.`);
        await this.app.library.add(picture.role, picture.name, file, picture.id);
      }),
    );
    const release = await claim(id);
    return () => {
      this.leave(recipe);
      this.app.intake.stored.add(recipe);
      if (release) this.slot = { id, release: Promise.resolve(release) };
      if (!location.hash) window.history.replaceState({ work: id }, "");
      return recipe;
    };
  }

  /** Lets the kept work be: the next change starts another. An untouched recipe is not worth keeping. */
  leave(untouched?: Recipe): void {
    void this.slot?.release.then((release) => release?.());
    this.slot = undefined;
    this.settled = untouched;
  }

  /** Forgets every work but those open in other tabs, and returns how many those are. */
  async forget(): Promise<number> {
    const own = this.slot?.id;
    const busy = (await claimed()).filter((id) => id !== own);
    const store = await this.open();
    const ids = (await store.list()).map(({ id }) => id);
    await store.remove(ids.filter((id) => !busy.includes(id)));
    return ids.filter((id) => busy.includes(id)).length;
  }

  private open(): Promise<Store> {
    this.store ??= Store.open();
    return this.store;
  }

  private async save(recipe: Recipe): Promise<void> {
    const isNew = !this.slot;
    const id = this.slot?.id ?? newID();
    const sources = this.app.library.sources(recipe);
    this.slot ??= { id, release: claim(id) };
    this.settled = recipe;
    // The address drops its link, which no longer says what is on show. A reload finds the work by this state.
    if (location.hash || window.history.state?.work !== id)
      window.history.replaceState({ work: id }, "", location.pathname + location.search);
    const store = await this.open();
    await store.put({ id, saved: Date.now(), recipe }, sources);
    this.complaint = "";
    this.askToPersist(recipe);
    if (!isNew) return;
    const [works, busy] = await Promise.all([store.list(), claimed()]);
    await store.remove(works.slice(mostWorks).flatMap((old) => (busy.includes(old.id) ? [] : old.id)));
  }

  /** A browser may delete a site's storage. Firefox puts this request to the user, so it waits for something to lose. */
  private askToPersist({ pictures, marks }: Recipe): void {
    if (this.hasAskedToPersist || !(marks?.length || pictures.some(isOwn))) return;
    this.hasAskedToPersist = true;
    navigator.storage?.persist?.().catch(() => undefined);
  }

  /** Says once why work is not being kept. The next change tries again. */
  private complain(fault: unknown): undefined {
    const causes: Record<string, string> = {
      QuotaExceededError: "This browser's storage is full",
      TimeoutError: "This browser's storage does not answer",
      VersionError: "This browser's storage belongs to a newer Impasto",
    };
    const cause = causes[(fault as Error | null)?.name ?? ""] ?? "This browser's storage is blocked";
    this.store = undefined;
    if (cause === this.complaint) return;
    this.complaint = cause;
    this.app.status.notice(`${cause}, so your work won't survive a reload. You can go on painting.`, {
      label: "Save a project",
      run: () => saveProject(this.app),
    });
  }
}
