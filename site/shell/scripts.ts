import { explainMissing } from "../workers/download";

/** A browser remembers a failed import, so another try needs another address. */
const failures = new Map<string, number>();

/** Imports one of the scripts that load on demand, such as "wall.js". A failure names its cause. */
export async function loadScript<Script>(name: string): Promise<Script> {
  const count = failures.get(name) ?? 0;
  try {
    return await import(new URL(count > 0 ? `${name}?${count}` : name, import.meta.url).href);
  } catch {
    failures.set(name, count + 1);
    throw new Error(await explainMissing(name));
  }
}
