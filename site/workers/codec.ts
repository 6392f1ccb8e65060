import { download } from "./download";

/** libheif or libavif, on the browser's own engine. core/picture/internal/codec calls it. */
export class Codec {
  private constructor(private readonly exports: WebAssembly.Exports) {}

  static async load(name: string): Promise<Codec> {
    // It has no files and no environment: WASI's calls succeed on the latter, and find no descriptor.
    const badDescriptor = 8;
    const wasi = new Proxy(
      {},
      { get: (_, call) => (): number => (String(call).startsWith("environ") ? 0 : badDescriptor) },
    );
    return new Codec((await WebAssembly.instantiate(await download(name), { wasi_snapshot_preview1: wasi })).exports);
  }

  /** Gives zero for a trap, which a damaged file can cause. */
  call(name: string, ...args: number[]): number {
    try {
      return (this.exports[name] as (...args: number[]) => number)(...args) >>> 0;
    } catch {
      return 0;
    }
  }

  /** A view that holds until the next call. */
  bytes(address: number, length: number): Uint8Array {
    return new Uint8Array((this.exports.memory as WebAssembly.Memory).buffer, address, length);
  }
}
