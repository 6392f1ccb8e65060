// The script that loads with the first clip. To the rest of the page a clip is a photo: its present frame.

import "./clip.css";
import type { App } from "../app";
import { lacksFaces, withFacesOf } from "../pictures/faces";
import { type Mark, type Picture, picturesOf, type Recipe } from "../recipe/recipe";
import type { Request, Source } from "../workers/protocol";
import { Clip } from "./clip";
import type { Kind } from "./codec/footage";
import { checkCanvas } from "./film";
import { saveClip } from "./save";
import { styled } from "./style";
import { Timeline } from "./timeline";

/** The calls that paint one picture of a recipe. */
const stillOps = ["paint", "sketch", "render"];

/** The weight of a key's own frame as its guide, as in core/internal/video/clip. */
const colourWeight = 10;

export class Clips {
  private readonly all = new Map<string, Clip>();
  private readonly timeline: Timeline;
  /** Those of the last frame that was searched. */
  private faces?: { id: string; marks: Promise<Mark[]> };
  private readonly ready = styled("clip");

  constructor(private readonly app: App) {
    this.timeline = new Timeline(app);
    app.history.watch((recipe, change) => this.timeline.follow(this.clipOf(recipe), recipe, change));
    app.status.watch((busy) => busy || this.tidy());
  }

  has(id: string): boolean {
    return this.all.has(id);
  }

  async open(source: Source, kind: Kind): Promise<void> {
    checkCanvas();
    const [clip] = await Promise.all([Clip.open(source, kind), this.ready]);
    this.all.set(source.id, clip);
    if (clip.facts.notice) this.app.status.notice(clip.facts.notice);
  }

  save(): Promise<void> | undefined {
    const clip = this.clipOf(this.app.history.recipe);
    if (clip) this.timeline.pause();
    return clip && saveClip(this.app, (recipe) => this.clipOf(recipe));
  }

  /** Puts a frame in each clip's place, for the calls that take only pictures. */
  async asStills(request: Request, files: Source[]): Promise<[Request, Source[]]> {
    const still = async (file: Source): Promise<Source> => (await this.all.get(file.id)?.picture()) ?? file;
    if (request.op === "project") return [request, files];
    if (!("recipe" in request) || !stillOps.includes(request.op)) return [request, await Promise.all(files.map(still))];

    const recipe = request.recipe as Recipe;
    let pairs = await Promise.all(
      recipe.pictures.map(async (picture, i): Promise<[Picture, Source]> => [picture, await still(files[i] as Source)]),
    );
    const clip = this.clipOf(recipe);
    const distance = ([{ frame = 0 }]: [Picture, Source]): number => Math.abs(frame - (clip?.present ?? 0));
    const [key] = pairs.filter(([{ role }]) => role === "key").sort((a, b) => distance(a) - distance(b));
    if (clip && key) {
      const original = await clip.picture(key[0].frame ?? 0);
      pairs = pairs.filter(([{ role }]) => role === "photo");
      pairs.push(
        [{ ...key[0], role: "painting" }, key[1]],
        [{ ...original, role: "original", weight: colourWeight }, original],
      );
    }
    const pictures = pairs.map(([{ role, name, gallery, url, weight }, { id }]) => ({
      role,
      name,
      gallery,
      url,
      weight,
      id,
    }));
    const photo = pairs.find(([{ role }]) => role === "photo")?.[1];
    const faces = clip && photo && lacksFaces(recipe) ? await this.facesIn(photo, recipe) : [];
    const marks = key ? [] : [...(recipe.marks ?? []), ...faces];
    return [{ ...request, recipe: { ...recipe, pictures, marks } } as Request, pairs.map(([, file]) => file)];
  }

  private facesIn(frame: Source, recipe: Recipe): Promise<Mark[]> {
    if (this.faces?.id !== frame.id) {
      const search = withFacesOf(this.app.bridge, { ...recipe, marks: [] }, frame);
      this.faces = { id: frame.id, marks: search.then(({ marks = [] }) => marks).catch(() => []) }; // Saving reports it.
    }
    return this.faces.marks;
  }

  private clipOf(recipe: Recipe): Clip | undefined {
    return this.all.get(picturesOf(recipe, "photo")[0]?.id ?? "");
  }

  /** Lets go of the clips that no undo can bring back, and of the decoders of those that are not on show. */
  private tidy(): void {
    for (const [id, clip] of this.all) {
      if (this.app.library.has(id) && clip === this.clipOf(this.app.history.recipe)) continue;
      clip.rest();
      if (!this.app.library.has(id) && !this.app.library.isReading && !clip.isInUse) this.all.delete(id);
    }
  }
}
