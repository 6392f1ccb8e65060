/** Sizes are rounded up to this many bytes, so that one buffer suits most tasks and their answers. */
const grain = 1 << 19;
/** A larger buffer is needed too seldom to be worth its memory. */
const largestKept = 6 << 20;

/** A message at the start of a buffer, which is transferred with it. */
export type Packet = Uint8Array<ArrayBuffer>;

/**
 * The buffers that carry messages between the conductor and its tile workers. They go back and
 * forth, because the first use of fresh memory costs many times the copy.
 */
export class BufferPool {
  /** The smallest comes first. */
  private readonly spare: ArrayBuffer[] = [];

  /** Posts a copy of a message. */
  post(port: MessagePort, message: Uint8Array): void {
    const fitting = this.spare.findIndex(({ byteLength }) => byteLength >= message.length);
    // Where none fits, the new one takes the place of the smallest.
    const [old] = this.spare.splice(Math.max(0, fitting), 1);
    const buffer = old && fitting >= 0 ? old : new ArrayBuffer(grain * Math.ceil(message.length / grain));
    const packet: Packet = new Uint8Array(buffer, 0, message.length);
    packet.set(message);
    port.postMessage(packet, [buffer]);
  }

  /** Takes back the buffer of a packet, which must have been read by the next post. */
  keep({ buffer }: Packet): void {
    if (buffer.byteLength > largestKept) return;
    this.spare.push(buffer);
    this.spare.sort((a, b) => a.byteLength - b.byteLength);
  }
}
