// The script of the worker that reads one file which the browser can't: TIFF or HEIC.

import { download } from "./download";
import type { Health, Source } from "./protocol";
import { Runtime } from "./runtime";

export type Decoded = { bitmap: ImageBitmap } | { error: string } | Health;

/** Defined by wasm/decoder. */
declare function decodePicture(
  name: string,
  bytes: Uint8Array,
): Promise<{ width: number; height: number; pixels: Uint8Array<ArrayBuffer> } | { error: string }>;

onmessage = async ({ data: { name, blob } }: MessageEvent<Source>): Promise<void> => {
  try {
    await new Runtime().start(await download("decoder.wasm"), {});
    const result = await decodePicture(name, new Uint8Array(await blob.arrayBuffer()));
    if ("error" in result) {
      postMessage(result satisfies Decoded);
      return;
    }
    const bitmap = await createImageBitmap(
      new ImageData(new Uint8ClampedArray(result.pixels.buffer), result.width, result.height),
    );
    postMessage({ bitmap } satisfies Decoded, { transfer: [bitmap] });
  } catch (fault) {
    postMessage({ error: `${name} can't be read. ${(fault as Error).message}` } satisfies Decoded);
  }
};
