// The script of the worker that reads one file with wasm/decoder.

import { download } from "./download";
import { Heif } from "./heif";
import type { Health, Size, Source } from "./protocol";
import { Runtime } from "./runtime";

export type Decoded = (Size & { pixels: ArrayBuffer }) | { error: string } | Health;

interface Program {
  heif?: Heif;
  /** Reads the message on offer, and sends its pixels. */
  decode(name: string, length: number): Size | { error: string } | undefined;
}

self.onmessage = async ({ data: { name, blob } }: MessageEvent<Source>): Promise<void> => {
  try {
    const runtime = new Runtime<Program>();
    const file = new Uint8Array(await blob.arrayBuffer());
    const isHeif = new TextDecoder().decode(file.slice(4, 8)) === "ftyp";
    const [module, heif] = await Promise.all([download("decoder.wasm"), isHeif ? Heif.load(file) : undefined]);
    let pixels = new ArrayBuffer(0);
    const send = (_channel: number, rows: number, length: number): void => {
      pixels = runtime.bytes(rows, length).slice().buffer;
    };
    await runtime.start(module, { send });
    runtime.exports.heif = heif;
    const answer = runtime.exports.decode(name, runtime.offer(file));
    if (answer)
      postMessage(("error" in answer ? answer : { ...answer, pixels }) satisfies Decoded, { transfer: [pixels] });
  } catch (fault) {
    postMessage({ error: `${name} can't be read. ${(fault as Error).message}` } satisfies Decoded);
  }
};
