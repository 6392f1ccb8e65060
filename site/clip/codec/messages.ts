// What the page and a clip's worker say to each other.

import type { Source } from "../../workers/protocol";
import type { Codec } from "./codec";
import type { Kind } from "./footage";

/** The first message. */
export interface Start {
  source: Source;
  kind: Kind;
}

export interface Question {
  call: number;
  name: keyof Codec;
  args: unknown[];
}

export interface Answer {
  call: number;
  value?: unknown;
  /** A sentence for the user. */
  fault?: string;
}

/** The pixels within a message, which then need not be copied. */
export function transferables(value: unknown): Transferable[] {
  if (value instanceof ArrayBuffer || value instanceof ImageBitmap) return [value];
  const isPlain = Array.isArray(value) || (value instanceof Object && value.constructor === Object);
  return isPlain ? Object.values(value).flatMap(transferables) : [];
}
