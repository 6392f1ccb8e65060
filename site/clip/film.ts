// Paints frames one after another. The workers ask for each when they have room for it.

import type { App } from "../app";
import { fetchCascade, lacksFaces } from "../pictures/faces";
import { picturesOf, type Recipe } from "../recipe/recipe";
import { readsBack } from "../shell/readback";
import type { Report } from "../workers/protocol";
import type { CodecWorker } from "./codec/client";
import type { Frame } from "./codec/frame";

export type { Frame };

/** What painting needs of an open clip. */
export interface FrameSource {
  stretch(recipe: Recipe): [first: number, end: number];
  use<Result>(task: (codec: CodecWorker) => Promise<Result>): Promise<Result>;
}

export interface Film {
  recipe: Recipe;
  live: boolean;
  signal: AbortSignal;
  /** Returns the next frame, counted from 0, or none at the end. The count may start again. */
  read(count: number): Promise<Frame | undefined>;
  /** Takes each painted frame, once the last has been taken. */
  write(frame: Frame): Promise<void>;
}

/** Frames pass through a canvas, so they can't be painted where that answers with noise. */
export function checkCanvas(): void {
  if (readsBack()) return;
  throw new Error(
    "This browser scrambles what a page reads from a canvas, so it can't paint moving pictures. Allow this site to read canvas data, and reload.",
  );
}

/** How many painted frames may wait to be written before no more are read. */
const mostWaiting = 8;

export async function paintFrames({ bridge, library, status }: App, film: Film): Promise<void> {
  const { recipe, live } = film;
  const session = crypto.getRandomValues(new Uint32Array(1))[0] as number;
  const failure = new AbortController();
  const signal = AbortSignal.any([film.signal, failure.signal]);
  const fail = (fault: unknown): void => failure.abort(fault);
  let writes: Promise<void>[] = [];
  let latest = -Infinity;

  const feed = async (count: number): Promise<void> => {
    await writes.at(-mostWaiting);
    const { pixels = new ArrayBuffer(0), time = 0, width = 0, height = 0 } = (await film.read(count)) ?? {};
    const files = [{ id: "", name: "a frame", blob: new Blob(), bytes: pixels }];
    await bridge.call("feed", { session, count, frame: { time, size: { width, height } } }, { files, signal });
  };
  const report = (event: Report): void => {
    if (event.kind === "want") feed(event.detail).catch(fail);
    if (event.kind === "notice") status.notice(event.detail);
    // Workers that replace lost ones start over, and paint the same frames again.
    if (event.kind !== "filmed" || event.detail.time <= latest) return;
    latest = event.detail.time;
    const frame = { ...event.detail.size, time: latest, pixels: event.bytes };
    const writing = Promise.resolve(writes.at(-1)).then(() => (signal.aborted ? undefined : film.write(frame)));
    writes = [...writes.slice(-mostWaiting), writing.catch(fail)];
  };
  const files = recipe.pictures.flatMap((each) => (each.role === "photo" ? [] : library.source(each)));
  // Without the cascade it is painted all the same.
  const cascade =
    lacksFaces(recipe) &&
    (await fetchCascade().catch((fault: Error) => status.notice(`Faces are not looked for. ${fault.message}`)));
  if (cascade) files.push({ id: "", name: "the face detector's input", blob: cascade });
  try {
    await bridge.call("film", { recipe, session, live }, { files, signal, report });
  } finally {
    await writes.at(-1);
  }
  signal.throwIfAborted();
}

/** Paints a stretch of a clip, from frames with a long side of at most so many pixels. */
export function paintClip(
  app: App,
  clip: FrameSource,
  { side, ...film }: Omit<Film, "live" | "read"> & { side: number },
): Promise<void> {
  // Keys count frames from the clip's start.
  const first = picturesOf(film.recipe, "key").length > 0 ? 0 : clip.stretch(film.recipe)[0];
  return clip.use(async (codec) => {
    const reader = await codec.call("startReading", side);
    const read = (count: number): Promise<Frame | undefined> => codec.call("read", reader, first + count);
    await paintFrames(app, { ...film, live: false, read }).finally(() => codec.call("stopReading", reader));
  });
}

export function imageOfFrame({ pixels, width, height }: Frame): ImageData {
  return new ImageData(new Uint8ClampedArray(pixels), width, height);
}
