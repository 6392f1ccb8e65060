// The recipe, as core/recipe writes it in JSON.

import { methods } from "./spec";

export type Role = "photo" | "painting" | "mask" | "painting-guide" | "photo-guide";
export type Value = number | boolean | string;

/** The roles that every method needs. */
export const pairRoles = ["photo", "painting"] as const;

export interface Picture {
  role: Role;
  name: string;
  /** The key of its file in the library. */
  id: string;
  gallery?: string;
  url?: string;
  weight?: number;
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
  readonly settings?: Record<string, Value>;
  readonly pictures: Picture[];
  readonly marks?: Mark[];
}

export function blankRecipe(): Recipe {
  return { version: 1, method: methods[0]?.name ?? "", pictures: [] };
}

export function picturesOf(recipe: Recipe, role: Role): Picture[] {
  return recipe.pictures.filter((picture) => picture.role === role);
}

/** The roles of the pair that have no picture. */
export function gapsIn(recipe: Recipe): Role[] {
  return pairRoles.filter((role) => picturesOf(recipe, role).length === 0);
}

export function isComplete(recipe: Recipe): boolean {
  return gapsIn(recipe).length === 0;
}

export function sameRecipe(a: Recipe | undefined, b: Recipe | undefined): boolean {
  return a === b || JSON.stringify(a) === JSON.stringify(b);
}
