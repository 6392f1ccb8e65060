// What the page and its workers say to each other, around the calls and events that Go declares.

import type { BridgeEvents, Events, FileCalls, PaintCalls, Paths, Region } from "./protocol.gen";

export type * from "./protocol.gen";

/** Each call's arguments and its answer. */
export type Calls = PaintCalls & FileCalls;

/** A file that goes with a call. Posting a Blob copies none of its bytes. */
export interface Source {
  id: string;
  name: string;
  blob: Blob;
  /** The content, in the blob's place, of a file that is used once. A browser frees blobs too late for a clip's frames. */
  bytes?: ArrayBuffer;
}

export type Overlay = Paths & { paths: ArrayBuffer };

type Tagged<Details> = { [Kind in keyof Details]: { kind: Kind; detail: Details[Kind]; bytes: ArrayBuffer } };

/** A picture at screen size. Its pixels come too where a canvas can't be read back. */
export interface ShownCopy {
  bitmap: ImageBitmap;
  pixels?: ImageData;
}

/** What a call reports on its way. */
export type Report = Tagged<Events>[keyof Events] | ({ kind: "still" } & ShownCopy);

/** A call's name beside its arguments. */
export type Request = { [Op in keyof Calls]: { op: Op } & Calls[Op][0] }[keyof Calls];

export type ToConductor =
  | { kind: "call"; call: number; request: Request; files: Source[]; maxPixels: number }
  | { kind: "cancel"; call: number }
  | { kind: "channel"; index: number; port: MessagePort }
  | { kind: "tick" };

export type FromConductor =
  | ({ call: number } & (Report | Tagged<BridgeEvents>["done" | "failed"] | { kind: "chunk"; blob: Blob }))
  | { kind: "ready"; kernels: string }
  | { kind: "heartbeat"; waiting: number[] };

/** A worker's first message. It conducts a number of workers, or runs the tiles that come to a port. */
export type Startup = { module: WebAssembly.Module } & ({ workers: number } | { port: MessagePort });

/** What any worker says about itself. It holds the named lock for as long as it lives. */
export type Health = { kind: "alive"; lock?: string } | { kind: "dead"; outOfMemory: boolean };

export function imageOf({ detail, bytes }: { detail: Region; bytes: ArrayBuffer }): ImageData {
  return new ImageData(new Uint8ClampedArray(bytes), detail.size.width, detail.size.height);
}
