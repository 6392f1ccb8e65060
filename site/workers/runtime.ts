// Starts a Go program inside a worker.

import "go-runtime";
import type { Health } from "./protocol";

const go = globalThis as unknown as {
  fs: { writeSync(descriptor: number, bytes: Uint8Array): number };
  program: object;
};

/** The imports that wasm/internal/host declares. Addresses are in the program's memory. */
interface Host {
  /** Copies the message that is being delivered. */
  take(into: number): void;
  send(channel: number, message: number, length: number): void;
  /** Reports an event with `count` rows of bytes, which lie `stride` apart. */
  report(
    ...args: [call: number, kind: number, kindLength: number, detail: number, detailLength: number, ...Rows]
  ): void;
  /** Copies from a call's file, and returns how many bytes it could read. */
  read(call: number, file: number, offset: number, into: number, length: number): number;
  /** Starts to decode a call's file into RGBA rows; the program's `decoded` is told when it is over. */
  decode(call: number, file: number, into: number, ...how: Decoding): void;
}

type Decoding = [width: number, height: number, wholeWidth: number, wholeHeight: number, reader: number];
type Rows = [rows: number, length: number, stride: number, count: number];

/** A Go program, and the functions that it exports. */
export class Runtime<Exports> {
  readonly exports: Exports = {} as Exports;
  private memory?: WebAssembly.Memory;
  private message: Uint8Array = new Uint8Array(0);
  private outOfMemory = false;

  async start(module: WebAssembly.Module, host: Partial<Host>, env: Record<string, string> = {}): Promise<void> {
    const loader = new Go();
    loader.env = env;
    loader.exit = () => this.die();
    go.program = this.exports as object;
    const { writeSync } = go.fs;
    go.fs.writeSync = (descriptor, bytes) => {
      this.outOfMemory ||= new TextDecoder().decode(bytes).includes("out of memory");
      return writeSync.call(go.fs, descriptor, bytes);
    };
    const unused = (): number => 0;
    const take = (into: number): void => this.bytes(into, this.message.length).set(this.message);
    try {
      const instance = await WebAssembly.instantiate(module, {
        ...loader.importObject,
        host: { send: unused, report: unused, read: unused, decode: unused, take, ...host },
      });
      this.memory = instance.exports.mem as WebAssembly.Memory;
      loader.run(instance).catch((fault: unknown) => this.die(fault));
    } catch (fault) {
      this.die(fault);
    }
  }

  /** A view that holds until the program next runs. */
  bytes(address: number, length: number): Uint8Array<ArrayBuffer> {
    return new Uint8Array(this.memory?.buffer as ArrayBuffer, address >>> 0, length);
  }

  /** Holds a message ready for `take`, and returns its length. */
  offer(message: Uint8Array): number {
    this.message = message;
    return message.length;
  }

  /** Tells the page that this worker is of no more use. */
  die(fault?: unknown): void {
    postMessage({ kind: "dead", outOfMemory: this.outOfMemory || isOutOfMemory(fault) } satisfies Health);
    close();
  }
}

export function isOutOfMemory(fault: unknown): boolean {
  return /out of memory|allocat/i.test(String(fault));
}
