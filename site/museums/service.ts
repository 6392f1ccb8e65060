// What the museums' services have in common. Nothing that they send is trusted.

import { fetchRemote, RemoteFault } from "../pictures/remote";

/** What a work is called. Each part is plain text, and may be empty. */
export interface Label {
  painter: string;
  title: string;
  year: string;
}

/** A work that its service marks as public domain or CC0. */
export interface Artwork extends Label {
  /** Its licence and who provides it, as in "CC0, The Met". */
  rights: string;
  /** The address of its page at the service. */
  page?: string;
  /** Its file's name, where the service has such. */
  file?: string;
  thumbnail: string;
  /** Finds the address of a picture that is large enough to paint with. */
  picture(signal: AbortSignal): Promise<string>;
}

/** One page of a search. */
export interface Found {
  works: Artwork[];
  next?: (signal: AbortSignal) => Promise<Found>;
}

export interface Service {
  name: string;
  address: string;
  search(words: string, signal: AbortSignal): Promise<Found>;
}

const answerLimits = { megabytes: 2, seconds: 20 };
const [longestText, longestAddress] = [160, 2000];

/** Asks a service for a JSON object. */
export async function ask(url: URL, signal: AbortSignal): Promise<object> {
  const body = await (await fetchRemote(url.href, { ...answerLimits, signal })).text();
  try {
    const answer: unknown = JSON.parse(body);
    if (answer instanceof Object) return answer;
  } catch {
    // A proxy's or a firewall's page, most likely.
  }
  throw new RemoteFault("its answer can't be read");
}

/** The value at a path in an answer, if there is one. */
export function field(value: unknown, ...path: (string | number)[]): unknown {
  return path.reduce((at, key) => (at instanceof Object ? (at as Record<string, unknown>)[key] : undefined), value);
}

export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [];
}

/** One short line, without the characters that would turn the text around it. */
export function textOf(value: unknown): string {
  if (typeof value !== "string" && typeof value !== "number") return "";
  const line = [
    ...String(value)
      .replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, " ")
      .trim(),
  ];
  return line.length > longestText ? `${line.slice(0, longestText - 1).join("")}…` : line.join("");
}

/** An address from a service's answer, if it is as secure as the service's own. */
export function addressOf(value: unknown, service: Service): string | undefined {
  if (typeof value !== "string" || value.length > longestAddress || !URL.canParse(value)) return undefined;
  const { protocol, href } = new URL(value);
  return protocol === "https:" || protocol === new URL(service.address).protocol ? href : undefined;
}

/** Whether a text has each of some words, whatever their case and accents. */
export function mentions(text: string, words: string): boolean {
  const plain = (each: string): string => each.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain(words)
    .split(/[^\p{L}\p{N}]+/u)
    .every((word) => plain(text).includes(word));
}
