// The script that stands in for worker.ts in a build without mediabunny.

import type { Answer, Question } from "./messages";

const fault =
  "This copy of Impasto was built without npm, so clips are left out. Install npm and build it again, or use the command line.";

self.onmessage = ({ data: { call } }: MessageEvent<Question>): void => postMessage({ call, fault } satisfies Answer);
