import {
  EncodedAudioPacketSource,
  type EncodedPacket,
  EncodedPacketSink,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  Quality,
  StreamTarget,
  type StreamTargetChunk,
  VideoSample,
  VideoSampleSource,
  WebMOutputFormat,
} from "mediabunny";
import type { Size } from "../../workers/protocol";
import type { Footage } from "./footage";
import type { Frame } from "./frame";

/** Brushwork needs several times the bits of a camera's pictures. */
const bitsPerPixel = 1;

export interface Written {
  blob: Blob;
  extension: string;
  notice?: string;
}

/** Encodes painted frames, and copies the clip's sound between them. */
export class Writer {
  private file = new Blob();
  private output?: Output;
  private video?: VideoSampleSource;
  private sound?: {
    source: EncodedAudioPacketSource;
    sink: EncodedPacketSink;
    config: AudioDecoderConfig;
    next: EncodedPacket | null;
  };
  private notice?: string;
  private readonly origin: number;
  private frame: number;

  constructor(
    private readonly footage: Footage,
    first: number,
    private readonly end: number,
  ) {
    this.frame = first;
    this.origin = this.timeOf(first);
  }

  async add({ pixels, width, height, time }: Frame): Promise<void> {
    // Encoders take even sizes, so an odd row or column is left out.
    const size = { width: width & ~1, height: height & ~1 };
    this.video ??= await this.start(size);
    const until = this.timeOf(++this.frame);
    const layout = [{ offset: 0, stride: 4 * width }];
    const sample = new VideoSample(pixels, {
      format: "RGBX",
      codedWidth: size.width,
      codedHeight: size.height,
      layout,
      timestamp: time - this.origin,
      duration: until - time,
    });
    await this.video.add(sample).finally(() => sample.close());
    await this.copySound(until);
  }

  async finish(): Promise<Written> {
    const { output, notice } = this;
    if (!output) throw new Error(`${this.footage.name} has no frames to save.`);
    if (this.end === this.footage.times.length) await this.copySound(Infinity);
    await output.finalize();
    const { mimeType, fileExtension } = output.format;
    return { blob: new Blob([this.file], { type: mimeType }), extension: fileExtension.slice(1), notice };
  }

  async cancel(): Promise<void> {
    if (this.output?.state === "started") await this.output.cancel();
  }

  private timeOf(frame: number): number {
    return this.footage.times[frame] ?? this.footage.duration;
  }

  private async start(size: Size): Promise<VideoSampleSource> {
    const frameRate = (this.end - this.frame) / (this.timeOf(this.end) - this.origin);
    const quality = new Quality({
      bitrate: Math.ceil(bitsPerPixel * size.width * size.height * Math.max(10, frameRate)),
    });
    const codec = await getFirstEncodableVideoCodec(["avc", "vp9", "av1", "vp8"], { ...size, quality }).catch(
      () => null,
    );
    if (!codec)
      throw new Error(`This browser can't encode a clip of ${size.width}×${size.height} pixels; use the command line.`);
    const format = codec === "vp8" ? new WebMOutputFormat() : new Mp4OutputFormat({ fastStart: false });
    const stream = new WritableStream<StreamTargetChunk>({
      write: ({ position, data }) => {
        this.file = new Blob([this.file.slice(0, position), data, this.file.slice(position + data.length)]); // A Blob leaves the tab's memory.
      },
    });
    this.output = new Output({ format, target: new StreamTarget(stream, { chunked: true }) });
    const video = new VideoSampleSource({ codec, quality });
    this.output.addVideoTrack(video);
    await this.startSound(this.output);
    await this.output.start();
    return video;
  }

  private async startSound(output: Output): Promise<void> {
    const { name, sound } = this.footage;
    if (!sound) return;
    const [codec, config] = await Promise.all([sound.track.getCodec(), sound.track.getDecoderConfig()]);
    if (!codec || !config || !output.format.getSupportedAudioCodecs().includes(codec)) {
      this.notice = `The sound of ${name} has a codec that can't be copied here, so the clip is saved without it.`;
      return;
    }
    const [source, sink] = [new EncodedAudioPacketSource(codec), new EncodedPacketSink(sound.track)];
    output.addAudioTrack(source);
    this.sound = {
      source,
      sink,
      config,
      next: (await sink.getPacket(sound.start + this.origin)) ?? (await sink.getFirstPacket()),
    };
  }

  /** Copies the packets that start before a time of the clip. */
  private async copySound(until: number): Promise<void> {
    const { sound } = this;
    const start = this.footage.sound?.start ?? 0;
    while (sound?.next && sound.next.timestamp - start < until) {
      const timestamp = sound.next.timestamp - start - this.origin;
      if (timestamp >= 0) await sound.source.add(sound.next.clone({ timestamp }), { decoderConfig: sound.config });
      sound.next = await sound.sink.getNextPacket(sound.next);
    }
  }
}
