import type { Spec, Tool } from "../recipe/spec";
import { make } from "../shell/dom";
import type { Readiness } from "../stage/launcher";
import type { Hand, Status } from "../stage/protocol";
import type { Scene } from "../stage/scene";
import { brush } from "./brush";
import { groups, paintings } from "./chips";
import { editing, zooming } from "./commands";
import { looking } from "./looking";
import type { Part, StageControl } from "./part";
import { look, picker } from "./picker";

/** A brush's first radius in pixels. One that works on the lines of a view only scribbles. */
const radii = { painting: 24, scribbling: 6 };
/** On a stage narrower than this, in pixels, brushes start finer. */
const roomyWidth = 600;

const erasingHint = "Click or drag over marks to erase them.";
const keyHints = {
  look: "Arrows move the divider or the zoomed picture. + and − zoom, 0 fits, 1 shows 100%.",
  place: "Arrows move the object, [ and ] scale it, R turns it, F flips it, N picks the next.",
  draw: "Arrows move the cursor, Enter clicks, Space starts and ends a drag, N goes to the next mark.",
};

/** The tools of the method in use, their options and a hint. All of it derives from the method's declaration. */
export class Toolbar {
  private readonly hint = make("span", { id: "tool-hint", ariaLive: "polite" });
  private readonly retry = make("button", { type: "button", value: "retry", hidden: true }, "Try again");
  private readonly lastRadius = new Map<string, number>();
  private parts: Part[] = [];
  private scene: Scene | undefined;
  private hand: Hand | undefined;
  private status: Status | undefined;
  private readiness: Readiness = "plain";
  /** Why the stage is gone, and why the last thing tried did nothing. Either stands in for the hint. */
  private reason: string | undefined;
  private objection: string | undefined;
  private byKeyboard = false;

  constructor(
    private readonly root: HTMLElement,
    private readonly surface: HTMLElement,
    private readonly stage: StageControl,
  ) {
    root.classList.add("tools");
    root.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !(event.target instanceof HTMLInputElement)) return;
      event.preventDefault();
      surface.focus();
    });
    this.retry.addEventListener("click", () => stage.retry());
    surface.setAttribute("aria-describedby", this.hint.id);
    for (const type of ["focus", "blur", "pointerdown", "keyup"]) {
      surface.addEventListener(type, () => {
        this.byKeyboard = type !== "pointerdown" && surface.matches(":focus-visible");
        this.showHint();
      });
    }
  }

  show(scene: Scene): void {
    const { spec } = scene;
    const isNewMethod = spec.name !== this.scene?.spec.name;
    this.scene = scene;
    if (isNewMethod) this.build(spec);
    else if (this.hand) this.update(this.hand);
  }

  private build(spec: Spec): void {
    const { stage } = this;
    const tools = picker(spec, (name) => stage.take(this.handFor(name)));
    const options = [
      paintings(stage),
      groups(spec, stage),
      looking(spec, stage),
      brush(stage),
      editing(spec, stage),
      zooming(stage),
    ];
    this.parts = [tools, ...options];
    this.status = undefined;
    this.lastRadius.clear();
    this.root.replaceChildren(
      ...tools.elements,
      make("p", { className: "tools-hint" }, this.hint, this.retry),
      make("div", { className: "tools-row tools-options" }, ...options.flatMap(({ elements }) => elements)),
    );
  }

  /** A method that places objects starts with that tool in hand. */
  firstHand(): Partial<Hand> {
    return this.handFor(this.scene?.spec.tools?.find(({ gesture }) => gesture === "place")?.name ?? look.name);
  }

  update(hand: Hand, status = this.status): void {
    if (hand.tool !== this.hand?.tool) this.objection = undefined;
    this.hand = hand;
    this.status = status;
    const { scene } = this;
    const tool = this.toolNamed(hand.tool);
    if (!scene) return;
    if (tool) this.lastRadius.set(tool.name, hand.radius);
    for (const part of this.parts) part.update({ scene, hand, tool, status });
    this.showHint();
  }

  remark(sentence: string | undefined): void {
    this.objection = sentence;
    this.showHint();
  }

  announce(readiness: Readiness, reason: string | undefined): void {
    this.readiness = readiness;
    this.reason = reason;
    this.root.classList.toggle("tools-gone", readiness === "none");
    this.retry.hidden = readiness !== "none";
    this.showHint();
  }

  private handFor(name: string): Partial<Hand> {
    const radius = this.toolNamed(name)?.view ? radii.scribbling : radii.painting;
    const first = Math.round(radius * Math.min(1, this.surface.clientWidth / roomyWidth));
    return { tool: name, erasing: false, radius: this.lastRadius.get(name) ?? first };
  }

  private toolNamed(name: string | undefined): Tool | undefined {
    return this.scene?.spec.tools?.find((tool) => tool.name === name);
  }

  private showHint(): void {
    const text = this.reason ?? this.objection ?? this.advice();
    if (this.hint.textContent !== text) this.hint.textContent = text;
    this.hint.classList.toggle("tools-objection", text === this.objection);
  }

  private advice(): string {
    const tool = this.toolNamed(this.hand?.tool);
    if (tool && this.readiness !== "live") return "The tools are loading…";
    if (this.byKeyboard) return keyHints[!tool ? "look" : tool.gesture === "place" ? "place" : "draw"];
    return tool && this.hand?.erasing ? erasingHint : (tool ?? look).hint;
  }
}
