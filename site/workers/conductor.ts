import { Envelopes, type Letter } from "./envelopes";
import type { FromConductor, Request, Source, ToConductor } from "./protocol";
import { readPicture, stillOf } from "./reader";
import { isOutOfMemory, Runtime } from "./runtime";

/** A file up to this size is read once; a larger one may yet be refused, so only in parts. */
const wholeFileBytes = 16 << 20;

interface Program {
  kernels: string;
  call(call: number, op: string, files: string, args: string): void;
  cancel(call: number): void;
  decoded(call: number, fault: string): void;
  reply(lane: number, length: number): void;
  lose(lane: number): void;
}

interface Call {
  request: Request;
  files: Source[];
  cached?: { file: number; bytes: Uint8Array };
}

interface Lane {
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
  private readonly lanes: Lane[] = [];
  private readonly envelopes = new Envelopes();
  private readonly text = new TextDecoder();

  async start(module: WebAssembly.Module, lanes: number): Promise<void> {
    await this.runtime.start(
      module,
      {
        send: (lane, message, length) => this.send(lane, this.runtime.bytes(message, length)),
        report: (call, kind, kindLength, detail, detailLength, ...rows) =>
          this.report(call, this.string(kind, kindLength), this.string(detail, detailLength), this.pack(...rows)),
        read: (call, file, offset, into, length) => this.read(call, file, offset, this.runtime.bytes(into, length)),
        decode: (call, file, into, width, height, plainPNG) =>
          void this.decode(call, file, into, width, height, plainPNG !== 0).then((fault) =>
            this.program.decoded(call, fault),
          ),
      },
      { LANES: String(lanes) },
    );
    tell({ kind: "ready", kernels: this.program.kernels });
  }

  hear(message: ToConductor): void {
    try {
      this.obey(message);
    } catch (fault) {
      this.runtime.die(fault);
    }
  }

  private obey(message: ToConductor): void {
    if (message.kind === "call") {
      const files = message.files.map(({ id, name, blob }) => ({ id, name, size: blob.size }));
      this.calls.set(message.call, message);
      this.program.call(message.call, message.request.op, JSON.stringify(files), JSON.stringify(message.request));
    } else if (message.kind === "cancel") {
      this.program.cancel(message.call);
    } else if (message.kind === "lane") {
      this.connect(message.lane, message.port);
    } else {
      tell({ kind: "pulse", waiting: this.lanes.map((lane) => (lane.tasks > 0 ? ++lane.silence : 0)) });
    }
  }

  /** Whatever the lane's last worker still held is sent again. */
  private connect(index: number, port: MessagePort): void {
    const lane: Lane = { port, tasks: 0, silence: 0 };
    this.lanes[index]?.port.close();
    this.lanes[index] = lane;
    port.onmessage = ({ data }: MessageEvent<Letter>): void => {
      if (this.lanes[index] !== lane) return;
      lane.tasks--;
      lane.silence = 0;
      this.envelopes.keep(data);
      this.program.reply(index, this.runtime.offer(data));
    };
    this.program.lose(index);
  }

  private send(index: number, task: Uint8Array): void {
    const lane = this.lanes[index] as Lane;
    lane.tasks++;
    this.envelopes.post(lane.port, task);
  }

  private report(call: number, kind: string, detail: string, bytes: ArrayBuffer): void {
    if (kind === "done" || kind === "failed") this.calls.delete(call);
    if (kind === "chunk")
      tell({ call, kind, blob: new Blob([bytes]) }); // A Blob leaves the tab's memory.
    else tell({ call, kind, detail: JSON.parse(detail), bytes } as FromConductor, bytes);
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
    const { blob } = call.files[file] as Source;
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
  private async decode(
    id: number,
    file: number,
    into: number,
    width: number,
    height: number,
    plainPNG: boolean,
  ): Promise<string> {
    const { request, files } = this.calls.get(id) as Call;
    const source = files[file] as Source;
    try {
      const rows = (): Uint8Array => this.runtime.bytes(into, 4 * width * height);
      const bitmap = await readPicture(source, { width, height }, plainPNG, rows);
      if (request.op === "open") {
        const still = await stillOf(bitmap, request.side ?? 0);
        tell({ call: id, kind: "still", bitmap: still }, still);
      }
      bitmap.close();
      return "";
    } catch (fault) {
      if (isOutOfMemory(fault)) this.runtime.die(fault);
      return fault instanceof DOMException
        ? `${source.name} can't be read by this browser: ${fault.message}`
        : (fault as Error).message;
    }
  }
}

function tell(message: FromConductor, ...transfer: Transferable[]): void {
  postMessage(message, { transfer });
}
