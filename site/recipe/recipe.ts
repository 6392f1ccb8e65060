// The recipe and the methods' declarations, as core/recipe writes them in JSON.

import type { Mark, StageSpec } from "../stage/contract";

export type Role = "photo" | "painting" | "mask" | "painting-guide" | "photo-guide";
export type Value = number | boolean | string;

export interface Picture {
  role: Role;
  name: string;
  /** The key of its file in the library. */
  id: string;
  gallery?: string;
  url?: string;
  weight?: number;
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

export interface Setting {
  name: string;
  kind: "number" | "integer" | "switch" | "choice";
  label: string;
  help: string;
  default: Value;
  min: number;
  max: number;
  step?: number;
  choices?: string[];
  fine?: boolean;
}

export interface Spec extends StageSpec {
  label: string;
  summary: string;
  takes?: Partial<Record<Role, number>>;
  limit?: number;
  settings: Setting[];
}

export const methods: Spec[] = METHODS;

export function specOf(method: string): Spec {
  const spec = methods.find(({ name }) => name === method);
  if (!spec) throw new Error(`There is no method "${method}" in this release.`);
  return spec;
}

export function blankRecipe(): Recipe {
  return { version: 1, method: methods[0]?.name ?? "", pictures: [] };
}

export function picturesOf(recipe: Recipe, role: Role): Picture[] {
  return recipe.pictures.filter((picture) => picture.role === role);
}

/** How many pictures of a role the method accepts. */
export function takes(method: string, role: Role): number {
  return specOf(method).takes?.[role] ?? (role === "photo" || role === "painting" ? 1 : 0);
}

/** Whether the method's photos are objects placed on the painting. */
export function placesObjects(method: string): boolean {
  return specOf(method).canvas === "painting";
}

export function isComplete(recipe: Recipe): boolean {
  return picturesOf(recipe, "photo").length > 0 && picturesOf(recipe, "painting").length > 0;
}
