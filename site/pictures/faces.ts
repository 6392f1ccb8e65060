// Puts the faces of each new photo into the recipe, as marks.

import type { App } from "../app";
import { clipIDs } from "../clip/bridge";
import { isComplete, type Mark, type Picture, picturesOf, type Recipe, toolsOf } from "../recipe/recipe";
import type { Bridge } from "../workers/bridge";
import type { Source } from "../workers/protocol";
import type { Catalogue } from "./gallery";

const faceTool = "face";
let cascade: Blob | undefined;

/**
 * A photo is searched when it comes to a look that reads faces, unless that is as stored work.
 * If it comes a second time, it gets its faces back as the user left them.
 */
export function installFaces({ history, intake, library, bridge, status }: App, catalogue: Promise<Catalogue>): void {
  const known = new Map<string, Mark[]>();
  /** The photos whose faces are on their way into the recipe. */
  const awaited = new Set<string>();
  let lastID: string | undefined;

  const search = async (photo: Picture): Promise<Mark[]> => {
    const [faces, source] = [known.get(photo.id), library.source(photo)];
    if (faces) return faces;
    if (photo.gallery && (await catalogue.catch(() => undefined))?.faceless) return [];
    return findFaces(bridge, source);
  };

  const supply = async (photo: Picture): Promise<void> => {
    const { id, name } = photo;
    const older = new Set(history.earlier);
    awaited.add(id);
    const faces = await search(photo).catch((fault: Error) => {
      status.notice(`Faces were not looked for in ${name}; mark them with the Faces tool. ${fault.message}`);
    });
    awaited.delete(id);
    if (!faces) return;
    known.set(id, faces);
    const lacksThem = (recipe: Recipe): boolean =>
      !older.has(recipe) && sitterOf(recipe)?.id === id && facesOf(recipe).length === 0 && !intake.stored.has(recipe);
    if (faces.length > 0) history.amend((recipe) => (lacksThem(recipe) ? withFaces(recipe, faces) : recipe));
  };

  const seen = new WeakSet<Recipe>();
  history.watch((recipe, change) => {
    if (change === "live") return;
    const photo = stillSitterOf(recipe);
    const isNew = (change === "opened" || photo?.id !== lastID) && !seen.has(recipe) && !intake.stored.has(recipe);
    seen.add(recipe);
    lastID = photo?.id;
    if (!photo || awaited.has(photo.id)) return;
    if (isNew && facesOf(recipe).length === 0) void status.during(() => supply(photo));
    else known.set(photo.id, facesOf(recipe));
  });

  // One search for nothing, after the first picture, spares the user's photo the download and the compiler.
  void status.settled().then(async () => {
    const photo = sitterOf(history.recipe);
    if (photo && !cascade) await findFaces(bridge, library.source(photo)).catch(() => undefined);
  });
}

/** Gives a recipe the faces of its photo in the place of those that it has, if its look reads any. */
export async function withFacesOf(bridge: Bridge, recipe: Recipe, photo: Source): Promise<Recipe> {
  return sitterOf(recipe) ? withFaces(recipe, await findFaces(bridge, photo)) : recipe;
}

/** The photo whose faces the recipe's look reads. */
function sitterOf(recipe: Recipe): Picture | undefined {
  const readsFaces = isComplete(recipe) && toolsOf(recipe).some(({ name }) => name === faceTool);
  return readsFaces ? picturesOf(recipe, "photo")[0] : undefined;
}

/** A clip's faces move, so they are found frame by frame, and are not in its recipe. */
function stillSitterOf(recipe: Recipe): Picture | undefined {
  const photo = sitterOf(recipe);
  return photo && clipIDs.has(photo.id) ? undefined : photo;
}

/** Whether a recipe's look reads faces, and it has none. */
export function lacksFaces(recipe: Recipe): boolean {
  return sitterOf(recipe) !== undefined && facesOf(recipe).length === 0;
}

function facesOf({ marks = [] }: Recipe): Mark[] {
  return marks.filter(({ tool }) => tool === faceTool);
}

function withFaces(recipe: Recipe, faces: Mark[]): Recipe {
  return { ...recipe, marks: [...(recipe.marks ?? []).filter(({ tool }) => tool !== faceTool), ...faces] };
}

/** The conductor has the pixels, and the file worker the detector. */
async function findFaces(bridge: Bridge, photo: Source): Promise<Mark[]> {
  const [grey, trees] = await Promise.all([bridge.call("grey", {}, { files: [photo] }), cascade ?? fetchCascade()]);
  const files = [grey.file, trees].map((blob) => ({ id: "", name: "the face detector's input", blob }));
  const { value } = await bridge.call("faces", grey.value, { files });
  cascade = trees; // Only now is it known to be sound.
  return value.marks ?? [];
}

export async function fetchCascade(): Promise<Blob> {
  const response = await fetch(new URL("facefinder.bin", import.meta.url)).catch(() => undefined);
  if (response?.ok) return response.blob();
  const cause = response ? `the server answered ${response.status}` : "check your connection";
  throw new Error(`The download of facefinder.bin failed: ${cause}.`);
}
