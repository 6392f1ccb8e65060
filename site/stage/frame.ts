// Runs wasm/stage inside the frame whose document Ebitengine takes over.

import "go-runtime";
import type { FrameWindow, Program, Reply } from "./protocol";
import { throttleFrames } from "./throttle";

type Receive = (input: string, attached: Uint8Array) => string;

/** The stage smooths its own lines, so multisampling and depth would only cost time and memory. */
function spareBuffers(): void {
  const { getContext } = HTMLCanvasElement.prototype;
  Object.assign(HTMLCanvasElement.prototype, {
    getContext(this: HTMLCanvasElement, kind: string, options?: object): RenderingContext | null {
      return getContext.call(this, kind, { ...options, antialias: false, depth: false, stencil: false });
    },
  });
}

async function startStage(module: WebAssembly.Module, drew: () => void, lost: () => void): Promise<Program> {
  // Ebitengine would reload the frame, and with it forget the pictures.
  const onLoss = (event: Event): void => {
    event.stopPropagation();
    lost();
  };
  addEventListener("webglcontextlost", onLoss, { capture: true });
  spareBuffers();
  const redraw = throttleFrames();
  const go = new Go();
  const instance = await WebAssembly.instantiate(module, go.importObject);
  // The program draws one empty frame before it has been told anything.
  let isTold = false;
  const receive = await new Promise<Receive>((started) => {
    Object.assign(window, { stageHost: { started, drew: () => isTold && queueMicrotask(drew) } });
    go.run(instance).then(lost, lost);
  });
  return {
    send(input, attached = new ArrayBuffer(0)): Reply {
      const reply: Reply = JSON.parse(receive(JSON.stringify(input), new Uint8Array(attached)));
      isTold = true;
      if (reply.redraw) redraw();
      return reply;
    },
  };
}

(window as FrameWindow).startStage = startStage;
