import type { Source } from "../../workers/protocol";
import { type Context, checkLimits, damaged, type Footage } from "./footage";

/** Browsers show a frame that asks for less than the first of these seconds for the second. */
const [shortestDelay, usualDelay] = [0.02, 0.1];

/** Opens an animated GIF. */
export async function openAnimation({ name, blob }: Source): Promise<Footage> {
  if (typeof ImageDecoder === "undefined")
    throw new Error(`This browser can't take ${name} apart, so its first frame is painted.`);
  const data = await blob.arrayBuffer();
  const header = new DataView(data);
  const size = { width: header.getUint16(6, true), height: header.getUint16(8, true) };
  checkLimits(name, size, 0);
  const decoder = new ImageDecoder({ data, type: "image/gif" });
  const decode = (frameIndex: number): Promise<VideoFrame> =>
    decoder.decode({ frameIndex }).then(
      ({ image }) => image,
      () => Promise.reject(damaged(name)),
    );
  await decoder.tracks.ready.catch(() => Promise.reject(damaged(name)));
  const times = new Float64Array(decoder.tracks.selectedTrack?.frameCount ?? 0);
  let duration = 0;
  for (let frame = 0; frame < times.length; frame++) {
    const image = await decode(frame);
    const delay = (image.duration ?? 0) / 1e6;
    image.close();
    times[frame] = duration;
    duration += delay < shortestDelay ? usualDelay : delay;
    checkLimits(name, size, duration);
  }

  async function* draw(context: Context, first: number): AsyncGenerator<void> {
    const { width, height } = context.canvas;
    for (let frame = first; frame < times.length; frame++) {
      const image = await decode(frame);
      context.fillStyle = "white";
      context.fillRect(0, 0, width, height);
      context.drawImage(image, 0, 0, width, height);
      image.close();
      yield;
    }
  }
  return { name, ...size, times, duration, draw };
}
