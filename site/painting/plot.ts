import { placesObjects } from "../recipe/spec";
import { find, makeSVG } from "../shell/dom";
import type { Sample } from "../workers/protocol";

const [width, height, margin] = [300, 72, 5];
/** The milliseconds between redraws while samples come. */
const redrawGap = 100;

/** Plots a method's energy by round, one curve for each level of its pyramid. */
export class EnergyPlot {
  private readonly figure = find("#energy");
  private samples: Sample[] = [];
  private method = "";
  private timer?: ReturnType<typeof setTimeout>;

  /** The last curves stay until the first sample, so the panel doesn't jump. */
  restart(method: string): void {
    if (method !== this.method) this.figure.hidden = true;
    this.method = method;
    this.samples = [];
  }

  add(sample: Sample): void {
    if (placesObjects(this.method)) return; // Its objects' runs don't make one curve.
    this.samples.push(sample);
    this.timer ??= setTimeout(() => this.draw(), redrawGap);
  }

  /** Brings the curves up to date. */
  draw(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.samples.length === 0) return;
    const levels = [...new Set(this.samples.map(({ level }) => level))];
    find("g", this.figure).replaceChildren(...levels.map((level) => this.curve(level)));
    this.figure.hidden = false;
  }

  /** Levels differ in their number of pixels, so each is drawn against its own first energy. */
  private curve(level: number): SVGElement {
    const shareOf = ({ level: of, energy }: Sample): number =>
      energy / (this.samples.find((each) => each.level === of)?.energy || 1);
    const shares = this.samples.map(shareOf);
    const [low, high] = [Math.min(...shares), Math.max(...shares)];
    const points = this.samples.flatMap((sample, i) => {
      const x = margin + ((width - 2 * margin) * i) / Math.max(1, this.samples.length - 1);
      const y = margin + ((height - 2 * margin) * (high - shareOf(sample))) / (high - low || 1);
      return sample.level === level ? `${x.toFixed(1)},${y.toFixed(1)}` : [];
    });
    return makeSVG("polyline", { points: points.join(" ") });
  }
}
