import { BufferPool, type Packet } from "./buffers";
import type { FromConductor, Header, Request, Source, ToConductor } from "./protocol";
import { type Reading, readPicture, stillOf } from "./reader";
import { isOutOfMemory, Runtime } from "./runtime";

/** A file up to this size is read once; a larger one may yet be refused, so only in parts. */
const wholeFileBytes = 16 << 20;

interface Program {
  kernels: string;
  call(call: number, op: string, header: string, args: string): void;
  cancel(call: number): void;
  decoded(call: number, fault: string): void;
  reply(channel: number, length: number): void;
  lose(channel: number): void;
}

interface Call {
  request: Request;
  files: Source[];
  cached?: { file: number; bytes: Uint8Array };
}

interface Channel {
  port: MessagePort;
  tasks: number;
  /** For how many ticks it has held a task and not answered. */
  silence: number;
}

/** Joins a Go program that answers calls to the page, the tile workers and the browser's decoders. */
export class Conductor {
  private readonly runtime = new Runtime<Program>();
  private readonly program: Program = this.runtime.exports;
  private readonly calls = new Map<number, Call>();
  private readonly channels: Channel[] = [];
  private readonly buffers = new BufferPool();
  private readonly text = new TextDecoder();

  async start(module: WebAssembly.Module, workers: number): Promise<void> {
    await this.runtime.start(
      module,
      {
        send: (channel, message, length) => this.send(channel, this.runtime.bytes(message, length)),
        report: (call, kind, kindLength, detail, detailLength, ...rows) =>
          this.report(call, this.string(kind, kindLength), this.string(detail, detailLength), this.pack(...rows)),
        read: (call, file, offset, into, length) => this.read(call, file, offset, this.runtime.bytes(into, length)),
        decode: (call, file, into, width, height, wholeWidth, wholeHeight, reader) => {
          const reading = { reader, whole: { width: wholeWidth, height: wholeHeight }, size: { width, height } };
          void this.decode(call, file, into, reading).then((fault) => this.program.decoded(call, fault));
        },
      },
      { WORKERS: String(workers) },
    );
    post({ kind: "ready", kernels: this.program.kernels });
  }

  receive(message: ToConductor): void {
    try {
      this.dispatch(message);
    } catch (fault) {
      this.runtime.die(fault);
    }
  }

  private dispatch(message: ToConductor): void {
    if (message.kind === "call") {
      const files = message.files.map(({ id, name, blob, bytes }) => ({
        id,
        name,
        size: bytes?.byteLength ?? blob.size,
      }));
      const header: Header = { files, maxPixels: message.maxPixels };
      this.calls.set(message.call, message);
      this.program.call(message.call, message.request.op, JSON.stringify(header), JSON.stringify(message.request));
    } else if (message.kind === "cancel") {
      this.program.cancel(message.call);
    } else if (message.kind === "channel") {
      this.connect(message.index, message.port);
    } else {
      post({ kind: "heartbeat", waiting: this.channels.map((channel) => (channel.tasks > 0 ? ++channel.silence : 0)) });
    }
  }

  /** Whatever the channel's last worker still held is sent again. */
  private connect(index: number, port: MessagePort): void {
    const channel: Channel = { port, tasks: 0, silence: 0 };
    this.channels[index]?.port.close();
    this.channels[index] = channel;
    port.onmessage = ({ data }: MessageEvent<Packet>): void => {
      if (this.channels[index] !== channel) return;
      channel.tasks--;
      channel.silence = 0;
      this.buffers.keep(data);
      this.program.reply(index, this.runtime.offer(data));
    };
    this.program.lose(index);
  }

  private send(index: number, task: Uint8Array): void {
    const channel = this.channels[index] as Channel;
    channel.tasks++;
    this.buffers.post(channel.port, task);
  }

  private report(call: number, kind: string, detail: string, bytes: ArrayBuffer): void {
    if (kind === "done" || kind === "failed") this.calls.delete(call);
    if (kind === "chunk")
      post({ call, kind, blob: new Blob([bytes]) }); // A Blob leaves the tab's memory.
    else post({ call, kind, detail: JSON.parse(detail), bytes } as FromConductor, bytes);
  }

  private string(address: number, length: number): string {
    return this.text.decode(this.runtime.bytes(address, length));
  }

  private pack(rows: number, length: number, stride: number, count: number): ArrayBuffer {
    if (count <= 1 || length === stride) return this.runtime.bytes(rows, length * count).slice().buffer;
    const packed = new Uint8Array(length * count);
    for (let y = 0; y < count; y++) packed.set(this.runtime.bytes(rows + y * stride, length), y * length);
    return packed.buffer;
  }

  private read(id: number, file: number, offset: number, into: Uint8Array): number {
    const call = this.calls.get(id) as Call;
    const { blob, bytes: given } = call.files[file] as Source;
    if (given) call.cached = { file, bytes: new Uint8Array(given) };
    const bytesOf = (part: Blob): Uint8Array => new Uint8Array(new FileReaderSync().readAsArrayBuffer(part));
    try {
      if (blob.size <= wholeFileBytes && call.cached?.file !== file) call.cached = { file, bytes: bytesOf(blob) };
      const end = offset + into.length;
      const bytes =
        call.cached?.file === file ? call.cached.bytes.subarray(offset, end) : bytesOf(blob.slice(offset, end));
      into.set(bytes);
      return bytes.length;
    } catch {
      return 0; // The file was moved or changed after it was chosen.
    }
  }

  /** Returns "" for success, or a sentence for the user. */
  private async decode(id: number, file: number, into: number, reading: Reading): Promise<string> {
    const { request, files } = this.calls.get(id) as Call;
    const source = files[file] as Source;
    try {
      const rows = (): Uint8Array => this.runtime.bytes(into, 4 * reading.size.width * reading.size.height);
      const bitmap = await readPicture(source, reading, rows);
      if (request.op === "open") {
        const still = await stillOf(bitmap, rows, reading.size, request.side);
        post({ call: id, kind: "still", ...still }, still.bitmap, ...(still.pixels ? [still.pixels.data.buffer] : []));
      }
      bitmap?.close();
      return "";
    } catch (fault) {
      if (isOutOfMemory(fault)) this.runtime.die(fault);
      return fault instanceof DOMException
        ? `${source.name} can't be read by this browser: ${fault.message}`
        : (fault as Error).message;
    }
  }
}

function post(message: FromConductor, ...transfer: Transferable[]): void {
  postMessage(message, { transfer });
}
