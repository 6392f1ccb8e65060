// The sizes that Save offers.

import type { App } from "../app";
import type { Recipe } from "../recipe/recipe";
import { find } from "../shell/dom";
import type { Format, Size } from "../workers/protocol";

const names = ["screen", "original", "print"] as const;
export type SizeName = (typeof names)[number];

/** The long sides of A3, A2 and A1 at 300 dots an inch. A print gets the first that is larger than the original. */
const printSides = [4961, 7016, 9933];
const pixelsPerCentimetre = 300 / 2.54;
/** The most pixels of a result, as in core/picture. */
const mostPixels = 50e6;

export function installSizes(app: App, save: (format: Format, size: SizeName) => void): void {
  for (const name of names) {
    const row = find(`[data-size=${name}]`);
    for (const button of row.querySelectorAll("button")) {
      button.onclick = (): void => save(button.value as Format, name);
    }
    app.status.watch((busy) => {
      const { full } = app.painter;
      if (full && !busy) find("small", row).textContent = describe(name, scaled(full, longSide(app, full, name)));
    });
  }
}

/** The recipe that paints the result on show at one of the sizes. */
export function atSize(app: App, recipe: Recipe, name: SizeName): Recipe {
  const { full } = app.painter;
  const size = full && longSide(app, full, name);
  return full && size !== Math.max(full.width, full.height) ? { ...recipe, size } : recipe;
}

function longSide({ side }: App, full: Size, name: SizeName): number {
  const original = Math.max(full.width, full.height);
  if (name === "screen") return Math.min(side, original);
  const isLarger = (paper: number): boolean =>
    paper > original && (paper / original) ** 2 * full.width * full.height <= mostPixels;
  return (name === "print" && printSides.find(isLarger)) || original;
}

function scaled({ width, height }: Size, side: number): Size {
  const scale = (length: number): number => Math.max(1, Math.round((length * side) / Math.max(width, height)));
  return { width: scale(width), height: scale(height) };
}

function describe(name: SizeName, { width, height }: Size): string {
  const centimetres = Math.round(Math.max(width, height) / pixelsPerCentimetre);
  return `${width} × ${height}${name === "print" ? `, ${centimetres} cm` : ""}`;
}
