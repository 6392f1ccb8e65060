import type { Mark } from "../recipe/recipe";
import { make } from "../shell/dom";
import { Toolbar } from "../tools/toolbar";
import { callsForReload } from "../workers/download";
import type { Overlay } from "../workers/protocol";
import { BackBuffer } from "./backbuffer";
import { Enlargement } from "./enlargement";
import { watchKeys } from "./keys";
import { Launcher, type Readiness } from "./launcher";
import { Pacer } from "./pacer";
import { PlainView } from "./plain";
import { watchPointers } from "./pointer";
import { Props, pictureInput } from "./props";
import type { Hand, Input, Program, Reply } from "./protocol";
import { releasePixels } from "./release";
import type { Frame, Scene, Still } from "./scene";

interface StageOptions {
  /** The empty element that the stage fills. The page gives it a size and a background. */
  host: HTMLElement;
  /** The empty element that the tools fill. Without it the stage is only picture and divider. */
  toolbar?: HTMLElement;
  /** The marks changed: live during a drag (repaint, but keep no undo step), then once committed. */
  onMarks(marks: Mark[], committed: boolean): void;
  /** The user deleted the object of a photo. */
  onRemovePhoto(index: number): void;
  /** A sentence for the user about the stage itself, when there is no toolbar to show it. */
  onNotice(sentence: string): void;
}

/** Shows the result as it grows, and lets the user look at it and draw on it. */
export class Stage {
  private readonly backBuffer = new BackBuffer();
  private readonly enlargement = new Enlargement();
  private readonly props = new Props();
  private readonly pacer = new Pacer(
    () => this.showResult(false),
    () => this.launcher.isSoftware,
  );
  /** Lies over the picture and takes all input. */
  private readonly surface = make("div", { className: "stage-surface", tabIndex: 0, role: "application" });
  private readonly launcher: Launcher;
  private readonly toolbar: Toolbar | undefined;
  private program: Program | undefined;
  /** Takes the program's place when that is not to be had. */
  private plainView: PlainView | undefined;
  private scene: Scene | undefined;
  private hand: Hand = { tool: "", group: 0, painting: 0, radius: 20, erasing: false, views: [], divider: 0 };
  /** The marks of the running job, and of the last one to finish. */
  private jobMarks: Mark[] = [];
  private paintedMarks: Mark[] = [];
  private isPainting = false;
  /** Whether the program has nothing on show that the plain canvas lacks, and whether that stands in for it. */
  private isBare = false;
  private isBypassed = false;
  /** What a repeating key has done so far. Like a drag, it is one step to undo. */
  private repeat: { marks?: Mark[] } | undefined;

  constructor(private readonly options: StageOptions) {
    const { host, toolbar } = options;
    this.backBuffer.canvas.className = "stage-plain";
    this.surface.ariaLabel = "The picture";
    host.classList.add("stage");
    host.dataset.stage = "plain";
    host.append(this.backBuffer.canvas, this.surface);
    this.launcher = new Launcher(host, {
      started: (program) => this.brief(program),
      changed: (readiness, reason) => this.announce(readiness, reason),
    });
    const act = (input: Input): void => {
      this.launcher.wake();
      if (input.command === "fit" || input.command === "actual") {
        this.enlargement.isAllowed = input.command === "fit";
        this.boundResult();
      }
      this.send(input);
    };
    watchPointers(this.surface, !toolbar, (input) => this.send(input));
    watchKeys(this.surface, act, (held) => this.hold(held));
    new ResizeObserver(() => this.sendRoom()).observe(host);
    if (!toolbar) this.hand.divider = 0.5;
    this.toolbar =
      toolbar &&
      new Toolbar(toolbar, this.surface, {
        take: (change) => act({ hand: { ...this.hand, ...change } }),
        obey: (command) => act({ command }),
        retry: () => this.launcher.retry(),
        picture: (name) => this.props.picture(name),
      });
  }

  /** Call after every change of the recipe, undo and the stage's own marks included. */
  show(scene: Scene): void {
    const isNewMethod = scene.spec.name !== this.scene?.spec.name;
    if (scene.photos[0] !== this.scene?.photos[0]) this.enlargement.isAllowed = false;
    this.scene = scene;
    this.props.show(scene);
    this.toolbar?.show(scene);
    if (isNewMethod) this.send({ hand: { ...this.hand, group: 0, views: [], ...this.toolbar?.firstHand() } });
    if (this.hand.tool && !scene.tools.some(({ name }) => name === this.hand.tool))
      this.send({ hand: { ...this.hand, tool: "" } });
    this.sendScene();
    // Reading pixels takes a while, and the job that follows must not wait for it.
    setTimeout(() => this.sendPictures());
  }

  /** A job starts. The last picture stays until its frames cover it. */
  begin(): void {
    this.jobMarks = this.scene?.marks ?? [];
    this.isPainting = true;
    this.props.begin();
    this.pacer.begin();
  }

  /** It takes the frame's pixels, and frees them. */
  frame(frame: Frame): void {
    this.backBuffer.add(frame);
    releasePixels(frame.pixels);
    this.pacer.soon();
  }

  /** Shows a whole frame of a moving picture at once, over its original. Call `finish` when it stops. */
  play(pixels: ImageData, original: Still): void {
    this.isPainting = true;
    if (this.scene) this.props.show({ ...this.scene, photos: [original] });
    this.backBuffer.add({ canvas: pixels, x: 0, y: 0, pixels });
    this.backBuffer.finish();
    this.pacer.now();
  }

  /** An overlay or a sprite shows with the next frame. */
  overlay(overlay: Overlay): void {
    this.props.overlay(overlay);
  }

  sprite(group: number, cutout: ImageData): void {
    this.props.sprite(group, cutout);
  }

  /** The job is over, done or failed. The WebGL stage loads only now, so as not to delay the first result. */
  finish(): void {
    this.isPainting = false;
    this.paintedMarks = this.jobMarks;
    this.backBuffer.finish();
    this.enlargement.finish(this.backBuffer.canvas);
    this.props.finish();
    this.pacer.now();
    this.boundResult(); // The page says that it is done before the next frame.
    this.launcher.wake();
  }

  /** Tells a new program all that there is to know. */
  private brief(program: Program): void {
    const { hand } = this;
    this.program = program;
    this.props.forget();
    this.send({ hand }); // First, so that no answer tells the toolbar of an empty hand.
    this.sendRoom();
    this.sendScene();
    this.send({ hand }); // Again, since without a scene the program could not keep its group.
    this.showResult(true);
  }

  private announce(readiness: Readiness, reason?: string): void {
    this.options.host.dataset.stage = readiness;
    this.toolbar?.announce(readiness, reason);
    if (reason && (!this.toolbar || callsForReload(reason))) this.options.onNotice(reason);
    if (readiness !== "live") this.program = undefined;
    this.plainView?.close();
    this.plainView =
      readiness === "none" ? new PlainView(this.backBuffer.canvas, () => this.paintedOn, this.hand) : undefined;
    if (!this.plainView) return;
    this.sendRoom();
    this.boundResult();
  }

  private get paintedOn(): Still | undefined {
    return this.props.picture(`${this.scene?.spec.canvas}0`);
  }

  private showResult(everything: boolean): void {
    this.backBuffer.flush();
    this.boundResult();
    if (!this.program || this.bypass(!everything)) return;
    this.backBuffer.take(everything, (size, box, { data }) =>
      this.send(pictureInput("result", size, box), data.buffer),
    );
    // Pictures that are out of sight must not hold up the frame with the result.
    if (this.arePropsInSight) this.sendPictures();
    else setTimeout(() => this.sendPictures());
    this.sendOverlays();
    this.send({ painted: this.paintedMarks });
  }

  private boundResult(): void {
    const { canvas } = this.backBuffer;
    const mostSide = this.enlargement.mostSide(canvas, this.paintedOn);
    canvas.style.maxWidth = canvas.style.maxHeight = mostSide ? `${mostSide}px` : "";
    this.send({ mostSide });
  }

  /** Without a GPU, a WebGL frame would add a quarter to a job's time. So the plain canvas shows the job if it can. */
  private bypass(allowed: boolean): boolean {
    this.isBypassed = allowed && this.isPainting && this.isBare && this.launcher.isSoftware;
    const apply = (): boolean => this.options.host.classList.toggle("bypassed", this.isBypassed);
    if (this.isBypassed) apply();
    else requestAnimationFrame(apply); // By then the program has drawn.
    return this.isBypassed;
  }

  private sendScene(): void {
    if (!this.scene || !this.program) return;
    const { spec, marks, photos, paintings, tiled } = this.scene;
    this.send({ scene: { spec, marks, photos: photos.length, paintings: paintings.length, tiled } });
  }

  private get arePropsInSight(): boolean {
    return Boolean(this.hand.tool || this.hand.divider);
  }

  /** While only the result is in sight, the other pictures wait for the job: copying them would slow it. */
  private sendPictures(): void {
    if (this.program && (this.arePropsInSight || !this.isPainting)) this.props.sendPictures(this.send);
  }

  private sendOverlays(): void {
    const tool = this.scene?.spec.tools?.find(({ name }) => name === this.hand.tool);
    if (this.program) this.props.sendOverlays([tool?.view, ...this.hand.views], this.send);
  }

  private sendRoom(): void {
    const { clientWidth: x, clientHeight: y } = this.surface;
    this.send({ viewport: { min: { x: 0, y: 0 }, max: { x, y } } });
  }

  private readonly send = (input: Input, attached?: ArrayBuffer): void => {
    if (input.hand) this.hand = input.hand;
    const reply = (this.program ?? this.plainView)?.send(input, attached);
    if (reply) this.follow(reply);
    else this.toolbar?.update(this.hand);
    if (input.hand) this.sendOverlays();
  };

  private follow({ status, edit, removed, remark }: Reply): void {
    const { min, max } = status.frame;
    this.hand = status.hand;
    this.isBare = status.bare;
    if (this.isBypassed && !this.isBare) this.pacer.now();
    this.surface.style.cursor = status.cursor;
    this.surface.dataset.frame = [min.x, min.y, max.x, max.y].join(" ");
    this.toolbar?.update(status.hand, status);
    if (remark || edit || removed) this.toolbar?.remark(remark);
    if (removed) this.options.onRemovePhoto(removed - 1);
    if (edit) this.options.onMarks(edit.marks, !edit.live && !this.repeat);
    if (edit && !edit.live && this.repeat) this.repeat.marks = edit.marks;
  }

  private hold(held: boolean): void {
    if (!held && this.repeat?.marks) this.options.onMarks(this.repeat.marks, true);
    this.repeat = held ? (this.repeat ?? {}) : undefined;
  }
}
