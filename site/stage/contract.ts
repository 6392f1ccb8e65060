// What the page and the stage say to each other. The data types mirror core/recipe and core/progress.

export interface Size {
  width: number;
  height: number;
}

export interface Point {
  x: number;
  y: number;
}

export interface Mark {
  tool: string;
  group?: number;
  picture?: number;
  points: Point[];
  size?: number;
  angle?: number;
  flip?: boolean;
  layer?: number;
}

export type Gesture = "brush" | "click" | "curve" | "lasso" | "square" | "place" | "arrow";

export interface Tool {
  name: string;
  label: string;
  hint: string;
  gesture: Gesture;
  on: "result" | "photo" | "painting";
  grouping?: "new" | "current";
  single?: boolean;
  view?: string;
}

export interface View {
  name: string;
  label: string;
}

/** The part of a method's declaration that the stage reads. */
export interface StageSpec {
  name: string;
  canvas: string;
  tools?: Tool[];
  group?: string;
  views?: View[];
}

export interface Overlay {
  view: string;
  group: number;
  /** Each path is then a box of the result and a box of the painting, by two corners each. */
  origins: boolean;
  /** 32-bit floats: for each path its length, then x and y of each point. */
  paths: ArrayBuffer;
}

/** A picture at about screen size. It is known by identity, and must stay open while it is shown. */
export type Still = ImageBitmap | HTMLCanvasElement | OffscreenCanvas;

/** The recipe as the stage sees it. */
export interface Scene {
  spec: StageSpec;
  marks: Mark[];
  photos: Still[];
  paintings: Still[];
}

/** A part of the result so far, at (x, y) on a canvas that covers the whole result. */
export interface Frame {
  canvas: Size;
  x: number;
  y: number;
  pixels: ImageData;
}

export interface StageOptions {
  /** The empty element that the stage fills. The page gives it a size and a background. */
  host: HTMLElement;
  /** The empty element that the tools fill. Without it the stage is only picture and divider. */
  toolbar?: HTMLElement;
  /** The marks changed: live during a drag (repaint, but keep no undo step), then once committed. */
  onMarks?: (marks: Mark[], committed: boolean) => void;
  /** The user deleted an object: drop that photo and adopt the renumbered marks, as one undo step. */
  onRemovePhoto?: (index: number, marks: Mark[]) => void;
  /** A sentence for the user about the stage itself, such as a failed download. */
  onNotice?: (sentence: string) => void;
}
