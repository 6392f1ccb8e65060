import type { Tool } from "../recipe/spec";

/** Symbols of icons.svg, by a tool's label. */
const symbols: Record<string, string> = {
  View: "eye",
  "Keep photo": "photo",
  "More detail": "nib",
  Bolder: "bold",
  "Try again": "dice",
  "Pair from": "pipette",
  "Pair to": "target",
  Avoid: "ban",
  Faces: "face",
  Keep: "include",
  Drop: "exclude",
  Lift: "layers",
  "Don't lift": "ban",
  "Paint from": "pipette",
  "Pick outline": "pipette",
  "Paint region": "bucket",
  "Paint contour": "outline",
  Label: "tag",
  Hole: "eraser",
  Merge: "merge",
  Split: "split",
  "Photo's colours": "drop",
};

/** A tool without a symbol of its own has that of its gesture. */
export function symbolOf({ label, gesture }: Pick<Tool, "label"> & Partial<Tool>): string {
  return symbols[label] ?? gesture ?? "brush";
}
