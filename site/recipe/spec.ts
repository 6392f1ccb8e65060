// The methods' declarations, as core/recipe writes them in JSON.

export type Role = "photo" | "painting" | "original" | "mask" | "painting-guide" | "photo-guide" | "key";
export type Value = number | boolean | string;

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
  /** The one look that reads it, if not all do. */
  look?: string;
}

export type Gesture = "brush" | "click" | "curve" | "lasso" | "square" | "circle" | "place" | "arrow";

export interface Tool {
  name: string;
  label: string;
  hint: string;
  gesture: Gesture;
  on: "result" | "photo" | "painting";
  grouping?: "new" | "current";
  single?: boolean;
  view?: string;
  /** Whether the result follows while a mark is being drawn. */
  live?: boolean;
  /** A look that doesn't read its marks. */
  ignoredBy?: string;
}

interface View {
  name: string;
  label: string;
}

export interface Spec {
  name: string;
  label: string;
  summary: string;
  /** What a person wants to do with it. Methods that share one are listed together. */
  purpose: string;
  /** Its own words for its pictures. */
  roleLabels?: Partial<Record<Role, string>>;
  /** The picture that is painted on. */
  canvas: Role;
  takes?: Partial<Record<Role, number>>;
  /** The most pixels that it works on. */
  limit?: number;
  settings: Setting[];
  /** For each earlier version of the recipe, the values of the settings that it leaves out. */
  former?: Record<number, Record<string, Value>>;
  tools?: Tool[];
  /** What the user calls a group of its marks. */
  group?: string;
  views?: View[];
  /** The switch that makes the result a seamless tile. */
  tiling?: string;
}

export const methods: Spec[] = METHODS;

export function specOf(method: string): Spec {
  const spec = methods.find(({ name }) => name === method);
  if (!spec) throw new Error(`There is no method "${method}" in this release.`);
  return spec;
}

/** How many pictures of a role the method accepts. */
export function takes(method: string, role: Role): number {
  return specOf(method).takes?.[role] ?? (role === "photo" || role === "painting" ? 1 : 0);
}

/** The role that a picture gets. A method that takes no painting works on the one that it is given. */
export function roleIn(method: string, role: Role): Role {
  return role === "painting" && takes(method, role) === 0 ? specOf(method).canvas : role;
}

const roleLabels: Record<Role, string> = {
  photo: "Photo",
  painting: "Painting",
  original: "Original",
  mask: "Mask",
  key: "Key frame",
  "painting-guide": "Guide for painting",
  "photo-guide": "Guide for photo",
};

/** What a method calls a picture. */
export function labelOf(method: string, role: Role): string {
  return specOf(method).roleLabels?.[role] ?? roleLabels[role];
}

/** Whether the method's photos are objects placed on the painting. */
export function placesObjects(method: string): boolean {
  return specOf(method).canvas === "painting";
}
