// Generated from wasm/internal/protocol, which explains the fields. Run "make generate"; do not edit.

import type { Recipe, Mark } from "../recipe/recipe";

export interface File {
  id: string;
  name: string;
  size: number;
}

export interface Header {
  files: File[];
  maxPixels: number;
}

export interface Still {
  side: number;
}

export interface Opened {
  hasRecipe: boolean;
}

export type None = Record<string, never>;

export interface Size {
  width: number;
  height: number;
}

export interface Preview {
  recipe: Recipe;
  side: number;
  rough?: boolean;
}

export interface Pass {
  op: string;
  tasks: number;
  wall: number;
  busy: number;
  bytes: number;
}

export interface Painted {
  full: Size;
  passes: Pass[];
}

export interface Document {
  recipe: Recipe;
}

export interface Rendered {
  size: Size;
  opaque: boolean;
  recipe: Recipe;
}

export interface Variation {
  label: string;
  recipe: Recipe;
}

export interface Filming {
  recipe: Recipe;
  session: number;
  live: boolean;
}

export interface Stamp {
  size: Size;
  time: number;
}

export interface Feeding {
  session: number;
  count: number;
  frame: Stamp;
}

export interface PaintCalls {
  open: [Still, Opened];
  grey: [None, Size];
  paint: [Preview, Painted];
  sketch: [Preview, None];
  render: [Document, Rendered];
  vary: [Document, Variation[]];
  film: [Filming, None];
  feed: [Feeding, None];
}

export type Format = "png" | "jpg";

export interface Encoding {
  size: Size;
  opaque: boolean;
  recipe?: Recipe;
  format: Format;
  quality?: number;
}

export interface Seed {
  seed: number;
}

export interface Unpacking {
  picture: boolean;
}

export interface Content {
  recipe?: Recipe;
}

export interface Address {
  link: string;
}

export interface Fragment {
  fragment: string;
  safe: number;
}

export interface Found {
  marks?: Mark[];
}

export interface FileCalls {
  encode: [Encoding, None];
  zip: [None, None];
  abstract: [Seed, None];
  unpack: [Unpacking, Content];
  follow: [Address, Document];
  link: [Document, Fragment];
  project: [Document, None];
  faces: [Size, Found];
}

export interface Choice {
  setting: string;
  value: string;
}

export interface Sample {
  level: number;
  round: number;
  energy: number;
}

export interface Region {
  x: number;
  y: number;
  size: Size;
  canvas: Size;
  group: number;
}

export interface Paths {
  view: string;
  group: number;
  origins: boolean;
}

export interface Events {
  progress: number;
  notice: string;
  chosen: Choice;
  sample: Sample;
  frame: Region;
  sprite: Region;
  overlay: Paths;
  enclosure: number;
  want: number;
  filmed: Stamp;
}

export interface BridgeEvents {
  chunk: None;
  done: unknown;
  failed: string;
}
