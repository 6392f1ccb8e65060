// The way in for clips. Their script loads only once one comes.

import type { App } from "../app";
import { loadScript } from "../shell/scripts";
import { clipIDs } from "./bridge";
import type { Clips } from "./clips";

/** These match a file's start, read as Windows-1252. */
const videoStart = /^(....(ftyp|moov|mdat|wide|free)|\cZEß£|RIFF....AVI |FLV|OggS|G.{187}G.{187}G)/s;
const pictureBrand = /^....ftyp(.{4}){0,8}?(avi[fs]|hei[cxms]|hev[cx]|mif1|msf1|crx )/s;
/** How far into a GIF its second frame is looked for. */
const gifBytes = 8 << 20;

export class ClipEntrance {
  private clips?: Clips;

  constructor(private readonly app: App) {
    app.bridge.prepare = async (request, files) => {
      const [file] = files;
      const kind = request.op === "open" && file && !this.clips?.has(file.id) && (await kindOf(file.blob));
      if (file && kind) {
        // Where an animation can't be played, it is still a picture.
        const opening = this.load()
          .then((clips) => clips.open(file, kind))
          .then(() => clipIDs.add(file.id));
        await (kind === "video" ? opening : opening.catch((fault: Error) => app.status.notice(fault.message)));
      }
      return this.clips?.asStills(request, files) ?? [request, files];
    };
  }

  /** Saves the clip, if the photo is one. */
  save(): Promise<void> | undefined {
    return this.clips?.save();
  }

  private async load(): Promise<Clips> {
    const script = await loadScript<typeof import("./clips")>("clip.js");
    this.clips ??= new script.Clips(this.app);
    return this.clips;
  }
}

async function kindOf(blob: Blob): Promise<"video" | "animation" | undefined> {
  const start = async (length: number): Promise<string> =>
    new TextDecoder("latin1").decode(await blob.slice(0, length).arrayBuffer());
  const head = await start(512).catch(() => ""); // Whoever reads it next reports the fault.
  if (head.startsWith("GIF8")) return (await start(gifBytes)).split("!ù\x04").length > 2 ? "animation" : undefined;
  return videoStart.test(head) && !pictureBrand.test(head) ? "video" : undefined;
}
