// The script of the worker that reads one file with wasm/decoder.

import { Codec } from "./codec";
import { download } from "./download";
import type { Health, Size, Source } from "./protocol";
import { Runtime } from "./runtime";

/** The size is the picture's own, or a smaller one. */
export interface Order {
  source: Source;
  size: Size;
}

export type Decoded = { pixels: ArrayBuffer } | { error: string } | Health;

interface Program {
  /** Reads the message on offer. It sends the pixels, or else calls `failed`. */
  decode(name: string, length: number, width: number, height: number, failed: (error: string) => void): void;
}

Object.assign(globalThis, { loadCodec: Codec.load });

self.onmessage = async ({ data: { source, size } }: MessageEvent<Order>): Promise<void> => {
  const fail = (error: string): void => postMessage({ error } satisfies Decoded);
  try {
    const runtime = new Runtime<Program>();
    const [module, file] = await Promise.all([download("decoder.wasm"), source.blob.arrayBuffer()]);
    const send = (_channel: number, rows: number, length: number): void => {
      const pixels = runtime.bytes(rows, length).slice().buffer;
      postMessage({ pixels } satisfies Decoded, { transfer: [pixels] });
    };
    await runtime.start(module, { send });
    runtime.exports.decode(source.name, runtime.offer(new Uint8Array(file)), size.width, size.height, fail);
  } catch (fault) {
    fail(`${source.name} can't be read. ${(fault as Error).message}`);
  }
};
