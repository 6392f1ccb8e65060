// Edits that keep a recipe's pictures and marks in step.

import { gapsIn, type Mark, type Picture, picturesOf, type Recipe, type Role } from "./recipe";
import { placesObjects, specOf, takes } from "./spec";

/** Puts a picture in the place of the index-th of its role, or after the last. */
export function withPicture(recipe: Recipe, picture: Picture, index: number): Recipe {
  const old = picturesOf(recipe, picture.role)[index];
  if (!old) return { ...recipe, pictures: [...recipe.pictures, picture] };
  const isCanvas = picture.role === specOf(recipe.method).canvas && index === 0;
  // A size, a stretch and keys were meant for the picture or the clip that goes.
  const rest = isCanvas ? { ...recipe, size: undefined, from: undefined, to: undefined } : recipe;
  return {
    ...rest,
    pictures: recipe.pictures.flatMap((each) => (each === old ? picture : isCanvas && each.role === "key" ? [] : each)),
    marks: withoutMarks(recipe, (mark) => tracesPicture(recipe, mark, picture.role, index)),
  };
}

export function withoutPicture(recipe: Recipe, picture: Picture): Recipe {
  const { role } = picture;
  const index = picturesOf(recipe, role).indexOf(picture);
  const isObject = role === "photo" && placesObjects(recipe.method);
  const marks = withoutMarks(
    recipe,
    (mark) => tracesPicture(recipe, mark, role, index) || (isObject && mark.group === index + 1),
  ).map((mark) => {
    const { picture: on = 0, group = 0 } = mark;
    return {
      ...mark,
      picture: surfaceOf(recipe, mark) === role && on > index ? on - 1 : on,
      group: isObject && group > index + 1 ? group - 1 : group,
    };
  });
  const partner =
    role.endsWith("-guide") && picturesOf(recipe, role === "photo-guide" ? "painting-guide" : "photo-guide");
  const gone = [picture, partner ? partner[index] : undefined];
  return { ...recipe, pictures: recipe.pictures.filter((each) => !gone.includes(each)), marks };
}

/** Exchanges the first photo and the first painting. */
export function swapped(recipe: Recipe): Recipe {
  const [photo] = picturesOf(recipe, "photo");
  const [painting] = picturesOf(recipe, "painting");
  if (!photo || !painting) return recipe;
  return withPicture(withPicture(recipe, { ...painting, role: "photo" }, 0), { ...photo, role: "painting" }, 0);
}

/** Starts another method afresh, on the pictures that it takes. */
export function withMethod(recipe: Recipe, method: string): Recipe {
  const pictures = recipe.pictures.filter(
    (picture) => picturesOf(recipe, picture.role).indexOf(picture) < takes(method, picture.role),
  );
  return { ...recipe, method, pictures, settings: {}, marks: [] };
}

/** Fills a recipe's gaps, each from the first of some other recipes that has such a picture. */
export function withStandIns(recipe: Recipe, others: Recipe[]): Recipe {
  const standIns = gapsIn(recipe).flatMap((role) => others.flatMap((other) => picturesOf(other, role)).slice(0, 1));
  return { ...recipe, pictures: [...recipe.pictures, ...standIns] };
}

function surfaceOf(recipe: Recipe, mark: Mark): string | undefined {
  return specOf(recipe.method).tools?.find(({ name }) => name === mark.tool)?.on;
}

/** Whether a mark follows what one picture shows, and so means nothing on another. */
function tracesPicture(recipe: Recipe, mark: Mark, role: Role, index: number): boolean {
  const surface = surfaceOf(recipe, mark);
  if (surface !== "result") return surface === role && (mark.picture ?? 0) === index;
  const followsObject = placesObjects(recipe.method) && Boolean(mark.group);
  return role === specOf(recipe.method).canvas && index === 0 && !followsObject;
}

/** Drops marks, and with a mark that started a group, that whole group. */
function withoutMarks(recipe: Recipe, goes: (mark: Mark) => boolean): Mark[] {
  const marks = recipe.marks ?? [];
  const starters = specOf(recipe.method).tools?.filter(({ grouping }) => grouping === "new") ?? [];
  const groups = marks
    .filter((mark) => goes(mark) && starters.some(({ name }) => name === mark.tool))
    .map(({ group }) => group);
  return marks.filter((mark) => !goes(mark) && !groups.includes(mark.group));
}
