import {
  BlobSource,
  EncodedPacketSink,
  Input,
  type InputVideoTrack,
  MATROSKA,
  MP4,
  MPEG_TS,
  QTFF,
  VideoSampleSink,
  WEBM,
} from "mediabunny";
import type { Source } from "../../workers/protocol";
import { type Context, checkLimits, damaged, type Footage } from "./footage";

/** Half the least time between two frames, in seconds. */
const instant = 0.0001;
const codecNames: Record<string, string> = { avc: "H.264", hevc: "HEVC (H.265)", prores: "ProRes" };

export async function openVideo({ name, blob }: Source): Promise<Footage> {
  const orDamaged = <Value>(reading: Promise<Value>): Promise<Value> =>
    reading.catch(() => Promise.reject(damaged(name)));
  if (typeof VideoDecoder === "undefined") {
    throw new Error(
      `${name} is a clip, and this browser can't decode those here: it needs WebCodecs, and an https address.`,
    );
  }
  const input = new Input({ source: new BlobSource(blob), formats: [MP4, QTFF, MATROSKA, WEBM, MPEG_TS] });
  if (!(await orDamaged(input.canRead())))
    throw new Error(
      `${name} is a kind of clip that the page can't read; save it as MP4, MOV or WebM, or use the command line.`,
    );
  const [track, sound] = await orDamaged(Promise.all([input.getPrimaryVideoTrack(), input.getPrimaryAudioTrack()]));
  if (!track) throw sound ? new Error(`${name} has sound but no picture.`) : damaged(name);
  const size = { width: await track.getDisplayWidth(), height: await track.getDisplayHeight() };
  checkLimits(name, size, (await orDamaged(track.getDurationFromMetadata())) ?? 0);
  if (!(await track.canDecode())) {
    const codec = String((await track.getCodec()) ?? (await track.getInternalCodecId())).slice(0, 20);
    throw new Error(
      `${name} has the codec ${codecNames[codec] ?? codec.toUpperCase()}, which this browser lacks; save it as H.264, or use the command line.`,
    );
  }
  const start = Math.max(0, await orDamaged(input.getFirstTimestamp()));
  const { times, duration } = await orDamaged(index(track, start));
  checkLimits(name, size, duration);

  const sink = new VideoSampleSink(track);
  async function* draw(context: Context, first: number): AsyncGenerator<void> {
    let next = first;
    try {
      for await (const sample of sink.samples(start + (times[first] ?? duration) + instant)) {
        const time = sample.timestamp - start;
        sample.drawWithFit(context, { fit: "fill" });
        sample.close();
        // A frame that the decoder leaves out shows the next one.
        for (; (times[next] ?? Infinity) <= time + instant; next++) yield;
      }
    } catch {
      throw damaged(name);
    }
    if (next < times.length - 1) throw damaged(name);
    if (next < times.length) yield;
  }
  return { name, ...size, times, duration, draw, sound: sound ? { track: sound, start } : undefined };
}

/** Lists the frames' times without decoding them. It fails if the file ends before its last frame. */
async function index(track: InputVideoTrack, start: number): Promise<Pick<Footage, "times" | "duration">> {
  const sink = new EncodedPacketSink(track);
  const times = new Set<number>();
  let duration = 0;
  for await (const packet of sink.packets(undefined, undefined, { metadataOnly: true })) {
    if (packet.timestamp >= start) times.add(packet.timestamp - start);
    duration = Math.max(duration, packet.timestamp - start + (packet.duration || 1 / 30));
  }
  if (times.size === 0 || !(await sink.getPacket(start + duration))) throw new Error("cut short");
  return { times: new Float64Array(times).sort(), duration };
}
