import { download } from "./download";

interface Libheif {
  memory: WebAssembly.Memory;
  malloc(bytes: number): number;
  /** Takes the file, its length, 1 to read only the header, the addresses of five facts, and that of the samples. */
  decode(...args: number[]): number;
}

const factNames = ["width", "height", "space", "chroma", "premultiplied"];

/** libheif at work on one file, on the browser's own engine. wasm/decoder calls it. */
export class Heif {
  private readonly file: number;
  private readonly facts: number;

  static async load(file: Uint8Array): Promise<Heif> {
    // It has no files and no environment: WASI's calls succeed on the latter, and find no descriptor.
    const badDescriptor = 8;
    const wasi = new Proxy(
      {},
      { get: (_, name) => (): number => (String(name).startsWith("environ") ? 0 : badDescriptor) },
    );
    const { exports } = await WebAssembly.instantiate(await download("heif.wasm"), { wasi_snapshot_preview1: wasi });
    return new Heif(exports as unknown as Libheif, file, file.length);
  }

  private constructor(
    private readonly library: Libheif,
    file: Uint8Array,
    private readonly length: number,
  ) {
    this.file = library.malloc(length);
    this.facts = library.malloc(4 * factNames.length);
    new Uint8Array(library.memory.buffer).set(file, this.file);
  }

  describe(): Record<string, number | undefined> | undefined {
    if (!this.run(0)) return undefined;
    const values = new Uint32Array(this.library.memory.buffer, this.facts, factNames.length);
    return Object.fromEntries(factNames.map((name, i) => [name, values[i]]));
  }

  decode(bytes: number): Uint8Array | undefined {
    const samples = this.library.malloc(bytes);
    return samples && this.run(samples) ? new Uint8Array(this.library.memory.buffer, samples >>> 0, bytes) : undefined;
  }

  private run(samples: number): boolean {
    const facts = factNames.map((_, i) => this.facts + 4 * i);
    try {
      return this.library.decode(this.file, this.length, samples ? 0 : 1, ...facts, samples) !== 0;
    } catch {
      return false; // A damaged file can make it trap.
    }
  }
}
