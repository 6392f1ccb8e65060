// The script of the worker that decodes and encodes one clip.

import { openAnimation } from "./animation";
import { Codec } from "./codec";
import { type Answer, type Question, type Start, transferables } from "./messages";
import { openVideo } from "./video";

self.onmessage = ({ data: { source, kind } }: MessageEvent<Start>): void => {
  const opening = (kind === "video" ? openVideo(source) : openAnimation(source)).then((footage) => new Codec(footage));
  opening.catch(() => undefined); // Each call reports it.
  self.onmessage = async ({ data: { call, name, args } }: MessageEvent<Question>): Promise<void> => {
    const answer: Answer = { call };
    try {
      const codec = await opening;
      answer.value = await (codec[name] as (...args: unknown[]) => unknown).apply(codec, args);
    } catch (fault) {
      answer.fault = (fault as Error).message || `${source.name} can't be read by this browser.`;
    }
    postMessage(answer, { transfer: transferables(answer) });
  };
};
