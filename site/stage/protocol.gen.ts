// Generated from wasm/stage/internal/editor, which explains the fields. Run "make generate"; do not edit.

import type { Mark } from "../recipe/recipe";
import type { Spec } from "../recipe/spec";

export interface Scene {
  spec: Spec;
  marks: Mark[];
  photos: number;
  paintings: number;
  tiled: boolean;
}

export interface Hand {
  tool: string;
  group: number;
  painting: number;
  radius: number;
  erasing: boolean;
  views: string[];
  divider: number;
}

export interface Vec {
  x: number;
  y: number;
}

export interface Rect {
  min: Vec;
  max: Vec;
}

export interface Picture {
  name: string;
  size: Vec;
  part: Rect;
}

export interface Overlay {
  view: string;
  group: number;
  origins: boolean;
}

export type Phase = "down" | "move" | "up" | "cancel" | "leave";

export interface Pointer {
  phase: Phase;
  id: number;
  at: Vec;
  touch: boolean;
  pan: boolean;
}

export interface Wheel {
  at: Vec;
  factor: number;
}

export type Command = "zoom-in" | "zoom-out" | "fit" | "actual" | "hold" | "tap" | "next" | "cancel" | "blur" | "smaller" | "larger" | "turn-left" | "turn-right" | "flip" | "lower" | "raise" | "delete" | "clear" | "new-group" | "remove-group";

export interface Input {
  scene?: Scene;
  hand?: Hand;
  picture?: Picture;
  overlay?: Overlay;
  pointer?: Pointer;
  wheel?: Wheel;
  step?: Vec;
  command?: Command;
  viewport?: Rect;
  mostSide?: number;
  painted?: Mark[];
}

export interface Group {
  number: number;
  colour: string;
  picture?: string;
  part: Rect;
}

export interface Status {
  hand: Hand;
  groups: Group[];
  commands: Command[];
  frame: Rect;
  zoom: number;
  cursor: string;
  bare: boolean;
}

export interface Edit {
  marks: Mark[];
  live: boolean;
}

export interface Reply {
  status: Status;
  edit?: Edit;
  removed?: number;
  remark?: string;
  redraw: boolean;
}
