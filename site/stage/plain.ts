import { shrunk } from "../shell/canvas";
import { make } from "../shell/dom";
import type { Hand, Input, Pointer, Program, Rect, Reply, Vec } from "./protocol";
import type { Still } from "./scene";

const zoomStep = 1.5;
/** The largest that a picture's pixel gets on the screen. */
const mostPixel = 16;
/** How near a pointer must be to take hold of the divider, in pixels. */
const reach = 24;

/** Stands in for the WebGL stage's program. It gives the plain canvas zoom and the divider, through CSS. */
export class PlainView implements Program {
  private readonly before = make("canvas", { className: "stage-plain" });
  private readonly line = make("div", { className: "stage-divider" });
  private shownBefore: Still | undefined;
  private viewport: Vec = { x: 0, y: 0 };
  private mostSide = 0;
  /** The zoom is relative to the picture at rest. The shift leads from the viewport's middle to the picture's. */
  private zoom = 1;
  private shift: Vec = { x: 0, y: 0 };
  private readonly pressed = new Map<number, Vec>();
  private holdsDivider = false;

  constructor(
    private readonly result: HTMLCanvasElement,
    private readonly paintedOn: () => Still | undefined,
    private hand: Hand,
  ) {
    result.after(this.before, this.line);
  }

  close(): void {
    this.before.remove();
    this.line.remove();
    this.result.style.transform = this.result.style.clipPath = "";
  }

  send({ viewport, mostSide, hand = this.hand, pointer, wheel, step, command }: Input): Reply {
    this.hand = { ...hand, tool: "" };
    this.viewport = viewport?.max ?? this.viewport;
    this.mostSide = mostSide ?? this.mostSide;
    const middle = { x: this.viewport.x / 2, y: this.viewport.y / 2 };
    if (pointer) this.point(pointer);
    if (wheel) this.scale(wheel.at, wheel.factor);
    if (step && this.zoom > 1) this.pan(-step.x, -step.y);
    else if (step) this.slide(this.dividerX + step.x);
    if (command === "zoom-in" || command === "zoom-out")
      this.scale(middle, zoomStep ** (command === "zoom-in" ? 1 : -1));
    if (command === "actual") this.scale(middle, this.result.width / this.size.x);
    if (command === "fit") this.zoom = 1;
    this.pan(0, 0);
    this.draw();
    const cursor = pointer && (this.holdsDivider || this.isOnDivider(pointer.at)) ? "ew-resize" : "";
    const zoom = Math.round((100 * this.size.x) / this.result.width) || 0;
    return {
      status: { hand: this.hand, groups: [], commands: [], frame: this.frame, zoom, cursor, bare: true },
      redraw: false,
    };
  }

  /** The box that the canvas has before its transform. The picture fits inside it. */
  private get box(): Vec {
    const most = this.mostSide || Number.POSITIVE_INFINITY;
    return { x: Math.min(this.viewport.x, most), y: Math.min(this.viewport.y, most) };
  }

  private get size(): Vec {
    const { width, height } = this.result;
    const scale = this.zoom * Math.min(this.box.x / width, this.box.y / height);
    return { x: width * scale || 0, y: height * scale || 0 };
  }

  private get frame(): Rect {
    const { viewport, size, shift } = this;
    const min = { x: (viewport.x - size.x) / 2 + shift.x, y: (viewport.y - size.y) / 2 + shift.y };
    return { min, max: { x: min.x + size.x, y: min.y + size.y } };
  }

  /** The divider runs over the part of the picture that is in the viewport. */
  private get dividerX(): number {
    return this.viewport.x / 2 + (this.hand.divider - 0.5) * Math.min(this.size.x, this.viewport.x);
  }

  private isOnDivider(at: Vec): boolean {
    return Math.abs(at.x - this.dividerX) <= reach;
  }

  private slide(x: number): void {
    this.hand.divider = clamp(0.5 + (x - this.viewport.x / 2) / Math.min(this.size.x, this.viewport.x) || 0, 0, 1);
  }

  /** Moves the picture, but leaves no viewport empty that it could fill. */
  private pan(x: number, y: number): void {
    const within = (shift: number, spare: number): number =>
      clamp(shift, -Math.max(0, spare) / 2, Math.max(0, spare) / 2);
    const { size, viewport, shift } = this;
    this.shift = { x: within(shift.x + x, size.x - viewport.x), y: within(shift.y + y, size.y - viewport.y) };
  }

  private scale(about: Vec, wanted: number): void {
    const actual = (this.zoom * this.result.width) / this.size.x || 1;
    const factor = clamp(this.zoom * wanted || 1, Math.min(1, actual), Math.max(1, mostPixel * actual)) / this.zoom;
    const { viewport, shift } = this;
    this.zoom *= factor;
    this.pan((factor - 1) * (viewport.x / 2 + shift.x - about.x), (factor - 1) * (viewport.y / 2 + shift.y - about.y));
  }

  private point({ phase, id, at }: Pointer): void {
    const last = this.pressed.get(id);
    const other = [...this.pressed].find(([each]) => each !== id)?.[1];
    if (phase === "down") {
      this.holdsDivider = !other && this.isOnDivider(at);
      this.pressed.set(id, at);
    } else if (phase !== "move") {
      this.holdsDivider = false;
      this.pressed.delete(id);
    } else if (last) {
      this.pressed.set(id, at);
      if (other) this.scale(other, distance(at, other) / distance(last, other));
      else if (this.holdsDivider) this.slide(at.x);
      else this.pan(at.x - last.x, at.y - last.y);
    }
  }

  private draw(): void {
    const { result, before, line, shift, zoom, frame, dividerX } = this;
    const still = this.hand.divider > 0 ? this.paintedOn() : undefined;
    if (still?.width && still !== this.shownBefore) shrunk(still, 1, before);
    this.shownBefore = still;
    before.hidden = !still;
    const transform = `translate(${shift.x}px, ${shift.y}px) scale(${zoom})`;
    const cut = this.box.x / 2 + (dividerX - this.viewport.x / 2 - shift.x) / zoom;
    const { maxWidth, maxHeight } = result.style;
    Object.assign(result.style, { transform, clipPath: still ? `inset(0 0 0 ${cut}px)` : "" });
    Object.assign(before.style, { transform, clipPath: `inset(0 ${this.box.x - cut}px 0 0)`, maxWidth, maxHeight });
    const margin = `${Math.max(0, frame.min.y)}px`;
    Object.assign(line.style, { left: `${dividerX}px`, top: margin, bottom: margin });
    line.style.setProperty("--knob", `${clamp(dividerX, reach, this.viewport.x - reach) - dividerX}px`);
    line.hidden = this.size.x === 0;
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}

function distance(a: Vec, b: Vec): number {
  return Math.max(1, Math.hypot(a.x - b.x, a.y - b.y));
}
