import type { Tool } from "../recipe/spec";
import type { Command, Hand, Status } from "../stage/protocol";
import type { Scene, Still } from "../stage/scene";

/** What the toolbar may ask of the stage. */
export interface StageControl {
  take(change: Partial<Hand>): void;
  obey(command: Command): void;
  retry(): void;
  picture(name: string): Still | undefined;
}

/** All that decides how the toolbar looks. */
export interface Situation {
  scene: Scene;
  hand: Hand;
  /** Missing while the user only looks. */
  tool: Tool | undefined;
  /** Missing until the WebGL stage has started. */
  status: Status | undefined;
}

/** A part of the toolbar. It keeps its elements, so that the focus stays where it is. */
export interface Part {
  elements: HTMLElement[];
  update(situation: Situation): void;
}
