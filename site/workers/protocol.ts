// What the page, the conductor and the tile workers say to each other.

import type { Recipe } from "../recipe/recipe";

/** A file that goes with a call. Posting a Blob copies none of its bytes. */
export interface Source {
  id: string;
  name: string;
  blob: Blob;
}

export interface Size {
  width: number;
  height: number;
}

export type Format = "png" | "jpg";

/** Where the time of one pass went, in nanoseconds: core/pool's Pass. */
interface Pass {
  op: string;
  tasks: number;
  wall: number;
  busy: number;
  bytes: number;
}

interface Variation {
  label: string;
  recipe: Recipe;
}

/** What the rows of a full-size result are. */
interface Rendered {
  size: Size;
  opaque: boolean;
  recipe: Recipe;
}

/** A result with a long side of at most `side`. A rough one is quick, and only like the true result. */
export interface Preview {
  recipe: Recipe;
  side: number;
  rough?: boolean;
}

// Each call's arguments and its answer. A call with a recipe takes its pictures' files.

/** The calls that wasm/worker answers. */
interface WorkerCalls {
  open: [{ side: number }, { hasRecipe: boolean }];
  paint: [Preview, { full: Size; passes: Pass[] }];
  sketch: [Preview, null];
  render: [{ recipe: Recipe }, Rendered];
  vary: [{ recipe: Recipe }, Variation[]];
}

/** The calls that wasm/clerk answers. */
export interface ClerkCalls {
  encode: [Rendered & { format: Format }, null];
  zip: [Record<never, never>, null];
  abstract: [{ seed: number }, null];
  unpack: [{ picture: boolean }, { recipe?: Recipe }];
  follow: [{ link: string }, { recipe: Recipe }];
  link: [{ recipe: Recipe }, { fragment: string; safe: number }];
  project: [{ recipe: Recipe }, null];
}

export type Calls = WorkerCalls & ClerkCalls;

/** Where some pixels lie: at (x, y) on a canvas, or for a sprite, on the object of a group. */
interface Region {
  x: number;
  y: number;
  size: Size;
  canvas: Size;
  group: number;
}

export interface Overlay {
  view: string;
  group: number;
  /** Each path is then a box of the result and a box of the painting, by two corners each. */
  origins: boolean;
  /** 32-bit floats: for each path its length, then x and y of each point. */
  paths: ArrayBuffer;
}

export interface Sample {
  level: number;
  round: number;
  energy: number;
}

/** What a call reports on its way. */
export type Report =
  | { kind: "progress"; detail: number }
  | { kind: "notice"; detail: string }
  | { kind: "frame" | "sprite"; detail: Region; bytes: ArrayBuffer }
  | { kind: "overlay"; detail: Omit<Overlay, "paths">; bytes: ArrayBuffer }
  | { kind: "sample"; detail: Sample }
  | { kind: "still"; bitmap: ImageBitmap }
  | { kind: "enclosure"; detail: number; bytes: ArrayBuffer }
  | { kind: "chunk"; blob: Blob }
  | { kind: "done"; detail: unknown }
  | { kind: "failed"; detail: string };

export interface Request {
  op: keyof Calls;
  /** The long side of a preview, or of the still of an opened picture. */
  side?: number;
  pixels: number;
}

export type ToConductor =
  | { kind: "call"; call: number; request: Request; files: Source[] }
  | { kind: "cancel"; call: number }
  | { kind: "lane"; lane: number; port: MessagePort }
  | { kind: "tick" };

export type FromConductor =
  (Report & { call: number }) | { kind: "ready"; kernels: string } | { kind: "pulse"; waiting: number[] };

/** A worker's first message. With lanes it conducts; with a port it runs the tiles that come there. */
export type Hiring = { module: WebAssembly.Module } & ({ lanes: number } | { port: MessagePort });

/** What any worker says about itself. It holds the named lock for as long as it lives. */
export type Health = { kind: "alive"; lock?: string } | { kind: "dead"; outOfMemory: boolean };

export function imageOf({ detail, bytes }: { detail: Region; bytes: ArrayBuffer }): ImageData {
  return new ImageData(new Uint8ClampedArray(bytes), detail.size.width, detail.size.height);
}
