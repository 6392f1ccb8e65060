// What the stage's script and its Go program say to each other. wasm/stage/internal/editor/protocol.go
// is the other half, and explains the fields.

import type { Mark, Point } from "../recipe/recipe";
import type { Spec } from "../recipe/spec";

export interface Rect {
  min: Point;
  max: Point;
}

/** What the user has chosen in the toolbar. */
export interface Hand {
  tool: string;
  group: number;
  painting: number;
  radius: number;
  erasing: boolean;
  views: string[];
  divider: number;
}

export type ViewCommand = "zoom-in" | "zoom-out" | "fit" | "actual";
type CursorCommand = "hold" | "tap" | "next" | "cancel" | "blur";
export type MarkCommand =
  | "smaller"
  | "larger"
  | "turn-left"
  | "turn-right"
  | "flip"
  | "lower"
  | "raise"
  | "delete"
  | "clear"
  | "new-group"
  | "remove-group";
export type Command = ViewCommand | CursorCommand | MarkCommand;

export type Phase = "down" | "move" | "up" | "cancel" | "leave";

export type Input =
  | { scene: { spec: Spec; marks: Mark[]; photos: number; paintings: number } }
  | { hand: Hand }
  | { room: Rect }
  | { picture: { name: string; size: Point; part: Rect } }
  | { overlay: { view: string; group: number; origins: boolean } }
  | { pointer: { phase: Phase; id: number; at: Point; touch: boolean; pan: boolean } }
  | { wheel: { at: Point; factor: number } }
  | { step: Point }
  | { command: Command }
  | { painted: Mark[] };

export interface Group {
  number: number;
  colour: string;
  picture?: string;
  part: Rect;
}

export interface Status {
  hand: Hand;
  groups: Group[];
  commands: MarkCommand[];
  frame: Rect;
  zoom: number;
  cursor: string;
  bare: boolean;
}

export interface Reply {
  status: Status;
  edit?: { marks: Mark[]; live: boolean };
  removed?: number;
  remark?: string;
  redraw: boolean;
}

/** The running program, as the page sees it. */
export interface Program {
  send(input: Input, attached?: ArrayBuffer): Reply;
}

/** What the frame's script offers the page. */
export interface FrameWindow extends Window {
  /** Resolves when the program takes messages. `drew` follows each frame, and `lost` its end. */
  startStage?(module: WebAssembly.Module, drew: () => void, lost: () => void): Promise<Program>;
}
