import { canvasOf, pixelsOf } from "../shell/canvas";
import { knownPixels } from "../shell/readback";
import type { Overlay, Size } from "../workers/protocol";
import type { Box } from "./backbuffer";
import type { Input } from "./protocol";
import { releasePixels } from "./release";
import type { Scene, Still } from "./scene";

type Send = (input: Input, attached?: ArrayBuffer) => void;

/** Holds the pictures and overlays beside the result, and tells a program of those it lacks. */
export class Props {
  private readonly pictures = new Map<string, Still>();
  private readonly overlays = new Map<string, Overlay>();
  /** The overlays that the running job has not renewed. */
  private stale = new Set<string>();
  private readonly sent = new Map<string, Still | Overlay>();

  /** The picture with a name such as "painting0" or "sprite2". */
  picture(name: string): Still | undefined {
    return this.pictures.get(name);
  }

  show({ photos, paintings }: Scene): void {
    const before = new Map(this.pictures);
    this.pictures.clear();
    for (const [index, painting] of paintings.entries()) this.pictures.set(`painting${index}`, painting);
    for (const [index, photo] of photos.entries()) {
      this.pictures.set(`photo${index}`, photo);
      const sprite = before.get(`sprite${index}`);
      if (sprite && before.get(`photo${index}`) === photo) this.pictures.set(`sprite${index}`, sprite);
    }
  }

  sprite(group: number, cutout: ImageData): void {
    this.pictures.set(`sprite${group - 1}`, canvasOf(cutout));
  }

  overlay(overlay: Overlay): void {
    const key = `${overlay.view}/${overlay.group}`;
    this.overlays.set(key, overlay);
    this.stale.delete(key);
  }

  begin(): void {
    this.stale = new Set(this.overlays.keys());
  }

  /** Empties the overlays that the job had nothing to say about. */
  finish(): void {
    for (const [key, overlay] of this.overlays) {
      if (this.stale.has(key)) this.overlay({ ...overlay, paths: new ArrayBuffer(0) });
    }
  }

  /** Call for a new program, which has nothing. */
  forget(): void {
    this.sent.clear();
  }

  sendPictures(send: Send): void {
    for (const [name, old] of this.sent) {
      if ("view" in old || this.pictures.has(name)) continue;
      this.sent.delete(name);
      send(pictureInput(name, { width: 0, height: 0 }));
    }
    for (const [name, still] of this.pictures) {
      if (!this.isNews(name, still) || still.width === 0) continue;
      const pixels = pixelsOf(still);
      send(pictureInput(name, still), pixels.data.buffer);
      if (!knownPixels.has(still)) releasePixels(pixels);
    }
  }

  /** Sends only the views in sight: most are never looked at, and some have many thousand lines. */
  sendOverlays(views: (string | undefined)[], send: Send): void {
    for (const [key, overlay] of this.overlays) {
      if (!views.includes(overlay.view) || !this.isNews(key, overlay)) continue;
      const { paths, ...header } = overlay;
      send({ overlay: header }, paths);
    }
  }

  private isNews(key: string, prop: Still | Overlay): boolean {
    const known = this.sent.get(key) === prop;
    this.sent.set(key, prop);
    return !known;
  }
}

/** Announces the pixels of a part of a picture, or of all of it. */
export function pictureInput(name: string, { width, height }: Size, part: Box = { x: 0, y: 0, width, height }): Input {
  const max = { x: part.x + part.width, y: part.y + part.height };
  return { picture: { name, size: { x: width, y: height }, part: { min: { x: part.x, y: part.y }, max } } };
}
