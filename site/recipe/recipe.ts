// The recipe, as core/recipe writes it in JSON.

import { methods, type Role, specOf, type Tool, takes, type Value } from "./spec";

export type { Role, Value };

const version = 3;

/** The roles that a method needs, unless it says that it takes none. */
export const pairRoles = ["photo", "painting"] as const;

export interface Picture {
  role: Role;
  name: string;
  /** The key of its file in the library. */
  id: string;
  gallery?: string;
  url?: string;
  weight?: number;
  /** The frame of the clip that a key shows. */
  frame?: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Mark {
  tool: string;
  group?: number;
  picture?: number;
  points: Point[];
  size?: number;
  angle?: number;
  flip?: boolean;
  layer?: number;
}

/** A recipe is never changed in place: an edit returns a new one. */
export interface Recipe {
  readonly version: number;
  readonly method: string;
  readonly seed?: number;
  readonly size?: number;
  /** The stretch of a clip that is painted, in seconds. */
  readonly from?: number;
  readonly to?: number;
  readonly settings?: Record<string, Value>;
  readonly pictures: Picture[];
  readonly marks?: Mark[];
}

export function blankRecipe(): Recipe {
  return { version, method: methods[0]?.name ?? "", pictures: [] };
}

/** The recipe in this release's version, with a value for every setting, as Spec.Record gives it in Go. */
export function recorded(recipe: Recipe): Recipe {
  const spec = methods.find(({ name }) => name === recipe.method);
  if (!spec || recipe.version > version) return recipe;
  const defaults = Object.fromEntries(spec.settings.map((setting) => [setting.name, setting.default]));
  return { ...recipe, version, settings: { ...defaults, ...spec.former?.[recipe.version], ...recipe.settings } };
}

export function picturesOf(recipe: Recipe, role: Role): Picture[] {
  return recipe.pictures.filter((picture) => picture.role === role);
}

/** The roles that the method needs, and that have no picture. */
export function gapsIn(recipe: Recipe): Role[] {
  return pairRoles.filter((role) => takes(recipe.method, role) > 0 && picturesOf(recipe, role).length === 0);
}

export function isComplete(recipe: Recipe): boolean {
  return gapsIn(recipe).length === 0;
}

/** Whether the result is a seamless tile. */
export function isTile({ method, settings }: Recipe): boolean {
  const { tiling } = specOf(method);
  return tiling !== undefined && settings?.[tiling] === true;
}

/** The method's tools, but for those of another look. */
export function toolsOf(recipe: Recipe): Tool[] {
  const { look: chosen } = recorded(recipe).settings ?? {};
  return specOf(recipe.method).tools?.filter(({ ignoredBy }) => !ignoredBy || ignoredBy !== chosen) ?? [];
}

export function sameRecipe(a: Recipe | undefined, b: Recipe | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
