// What the page opens on, and the works that come later: links, projects and a saved PNG's recipe.

import type { App } from "../app";
import type { Keeper } from "../keep/keeper";
import { readCatalogue } from "../pictures/gallery";
import type { Edit } from "../pictures/intake";
import { askConsent, fetchPicture } from "../pictures/web";
import { gatherWork, type Work } from "../pictures/work";
import { isComplete } from "../recipe/recipe";

export class Opener {
  /** Without a keeper nothing is kept, as in the embed view. */
  constructor(
    private readonly app: App,
    private readonly samplePair: () => Promise<Edit>,
    private readonly keeper?: Keeper,
  ) {}

  /** Opens the address's link, or else the kept work, or else the samples. */
  start(): void {
    const { intake } = this.app;
    void intake.apply(this.first(), "open");
    addEventListener("hashchange", () => hasLink() && intake.apply(this.follow()));
    intake.onWork = (work, name, isPicture): void => {
      if (isPicture) this.offerSettings(work, name);
      else void intake.apply(this.prepare(work, name).then((edit) => this.apart(edit, "keep")));
    };
  }

  private async first(): Promise<Edit> {
    const report = (fault: unknown): undefined => void this.app.status.fail(fault);
    return (hasLink() ? await this.follow().catch(report) : undefined) ?? this.usual();
  }

  private async usual(): Promise<Edit> {
    const kept = await this.keeper?.resume().catch((fault: unknown) => this.app.status.fail(fault));
    return kept ?? this.apart(await this.samplePair());
  }

  private async follow(): Promise<Edit> {
    const work = await gatherWork((report) => this.app.bridge.call("follow", { link: location.hash }, { report }));
    return this.apart(await this.prepare(work as Work, "The link"));
  }

  /** Makes an edit start a work of its own, which is kept only once the user changes it, unless told to. */
  private apart(edit: Edit, keep?: "keep"): Edit {
    return (now) => {
      const recipe = edit(now);
      this.keeper?.leave(keep ? undefined : recipe);
      return recipe;
    };
  }

  /** Opens a work's pictures. The user's own, or the samples, stand in for any that it lacks. */
  private async prepare(work: Work, name: string): Promise<Edit> {
    const { history, intake, status } = this.app;
    const lacking = work.recipe.pictures.filter(({ gallery }, i) => !gallery && !work.files[i]);
    const edit = await intake.prepare(await withTrueGallery(work));
    if (lacking.length === 0) return edit;

    const standIns = isComplete(history.recipe) ? undefined : await this.usual();
    const addresses = lacking.flatMap(({ url }) => url ?? []);
    const roles = [...new Set(lacking.map(({ role }) => role))];
    if (addresses.length > 0) void this.fetchOnConsent(work, addresses);
    else status.notice(`${name} holds the settings alone. Choose your own ${roles.join(" and ")}.`);
    return (now) => edit(standIns?.(now) ?? now);
  }

  private async fetchOnConsent({ recipe, files }: Work, addresses: string[]): Promise<void> {
    const { intake, status } = this.app;
    if (!(await askConsent(addresses))) return status.notice("Nothing was fetched. Other pictures stand in.");
    const fetching = recipe.pictures.map(
      ({ url, gallery }, i) => files[i] ?? (url && !gallery ? fetchPicture(url) : undefined),
    );
    await intake.apply(
      Promise.all(fetching).then(async (all) => this.apart(await intake.prepare({ recipe, files: all }))),
    );
  }

  /** A saved PNG lands as a picture, like any other. Its recipe is offered for the pictures that were on show. */
  private offerSettings(work: Work, name: string): void {
    const { history, intake, library, status } = this.app;
    const before = history.recipe;
    const run = (): void => {
      const isAtHand = isComplete(before) && before.pictures.every(({ id }) => library.has(id));
      void intake.apply(intake.prepare(work).then((edit) => (now) => edit(isAtHand ? before : now)));
    };
    status.notice(`${name} was painted with Impasto, and carries its settings.`, {
      label: "Restore the settings",
      run,
    });
  }
}

/** A cut link may lack even its key, but a fragment such as "#top" is none of ours. */
function hasLink(): boolean {
  return /^#r(=|%3d|$)/i.test(location.hash);
}

/** A project from another site names pictures that this gallery may lack. Here they are the user's own. */
async function withTrueGallery({ recipe, files }: Work): Promise<Work> {
  if (!recipe.pictures.some(({ gallery }, i) => gallery && files[i])) return { recipe, files };
  const catalogue = await readCatalogue().catch(() => undefined);
  const paths = [...(catalogue?.photos ?? []), ...(catalogue?.paintings ?? [])].map(({ path }) => path);
  const pictures = recipe.pictures.map((each, i) =>
    files[i] && !paths.includes(each.gallery ?? "") ? { ...each, gallery: undefined } : each,
  );
  return { recipe: { ...recipe, pictures }, files };
}
