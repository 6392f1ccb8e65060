import { type Answer, Bridge, type CallOptions } from "../workers/bridge";
import type { Calls, Request, Source } from "../workers/protocol";

/** The pictures that have turned out to be clips. */
export const clipIDs = new Set<string>();

/** A bridge whose calls may have clips among their files. */
export class ClipBridge extends Bridge {
  /** Gives a call what the workers can take in the place of a clip. */
  prepare?: (request: Request, files: Source[]) => Promise<[Request, Source[]]>;

  override async call<Op extends keyof Calls>(
    op: Op,
    args: Calls[Op][0],
    options: CallOptions = {},
  ): Promise<Answer<Calls[Op][1]>> {
    if (!this.prepare || !options.files) return super.call(op, args, options);
    const [request, files] = await this.prepare({ op, ...args } as Request, options.files);
    return super.call(op, request as Calls[Op][0], { ...options, files });
  }
}
