// What the stage's script and its Go program say to each other.

import type { Command, Input, Reply } from "./protocol.gen";

export type * from "./protocol.gen";

export type ViewCommand = Extract<Command, "zoom-in" | "zoom-out" | "fit" | "actual">;
export type MarkCommand = Exclude<Command, ViewCommand | "hold" | "tap" | "next" | "cancel" | "blur">;

/** The running program, as the page sees it. */
export interface Program {
  send(input: Input, attached?: ArrayBuffer): Reply;
}

/** What the frame's script offers the page. */
export interface FrameWindow extends Window {
  /** Resolves when the program takes messages. `drew` follows each frame, and `lost` its end. */
  startStage?(module: WebAssembly.Module, drew: () => void, lost: () => void): Promise<Program>;
}
