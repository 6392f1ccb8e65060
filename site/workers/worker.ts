// The script of every worker but the decoder. Its first message gives it a role.

import { BufferPool, type Packet } from "./buffers";
import { Conductor } from "./conductor";
import type { Health, Startup, ToConductor } from "./protocol";
import { Runtime } from "./runtime";

self.onmessage = ({ data }: MessageEvent<Startup>): void => {
  announceLife();
  if ("port" in data) {
    void runTiles(data.module, data.port);
    return;
  }
  const conductor = new Conductor();
  const started = conductor.start(data.module, data.workers);
  self.onmessage = (event: MessageEvent<ToConductor>): void => void started.then(() => conductor.receive(event.data));
};

/** A browser sends no event when a worker ends, but it releases the worker's locks. */
function announceLife(): void {
  const announce = (lock?: string): void => postMessage({ kind: "alive", lock } satisfies Health);
  const lock = `worker ${Math.random()}`;
  const hold = (): Promise<never> => new Promise(() => announce(lock));
  if (navigator.locks) navigator.locks.request(lock, hold).catch(() => announce());
  else announce();
}

async function runTiles(module: WebAssembly.Module, port: MessagePort): Promise<void> {
  const runtime = new Runtime<{ execute(length: number): void }>();
  const buffers = new BufferPool();
  await runtime.start(module, {
    send: (_channel, message, length) => buffers.post(port, runtime.bytes(message, length)),
  });
  port.onmessage = ({ data }: MessageEvent<Packet>): void => {
    buffers.keep(data);
    runtime.exports.execute(runtime.offer(data));
  };
}
