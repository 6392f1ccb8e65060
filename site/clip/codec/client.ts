import { explainMissing } from "../../workers/download";
import type { Source } from "../../workers/protocol";
import type { Codec } from "./codec";
import type { Kind } from "./footage";
import { type Answer, type Question, type Start, transferables } from "./messages";

/** The page's end of the worker that decodes and encodes one clip. */
export class CodecWorker {
  isAlive = true;
  private readonly worker = new Worker(new URL("codec.js", import.meta.url), { type: "module" });
  private readonly waiting = new Map<number, (answer: Answer) => void>();
  private calls = 0;

  constructor(source: Source, kind: Kind) {
    this.worker.onmessage = ({ data }: MessageEvent<Answer>): void => this.waiting.get(data.call)?.(data);
    this.worker.onerror = async (): Promise<void> => this.end(await explainMissing("codec.js"));
    this.worker.postMessage({ source, kind } satisfies Start);
  }

  /** A frame among the arguments goes to the worker for good. */
  call<Name extends keyof Codec>(
    name: Name,
    ...args: Parameters<Codec[Name]>
  ): Promise<Awaited<ReturnType<Codec[Name]>>> {
    const call = ++this.calls;
    return new Promise((resolve, reject) => {
      this.waiting.set(call, ({ value, fault }) => {
        this.waiting.delete(call);
        if (fault) reject(new Error(fault));
        else resolve(value as Awaited<ReturnType<Codec[Name]>>);
      });
      if (this.isAlive) this.worker.postMessage({ call, name, args } satisfies Question, transferables(args));
      else this.end();
    });
  }

  end(fault = "The clip's decoder has stopped; try again."): void {
    this.isAlive = false;
    this.worker.terminate();
    for (const [call, answer] of this.waiting) answer({ call, fault });
  }
}
