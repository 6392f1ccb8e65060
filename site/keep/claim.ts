// A tab writes only to a work that it has claimed. The browser frees a claim when its tab dies.

const prefix = "impasto work ";

/** Claims a work. It gives the function that lets it go, or nothing if another tab may have it. */
export function claim(id: string): Promise<(() => void) | undefined> {
  return new Promise((resolve) => {
    const hold = (lock: Lock | null): Promise<void> | void =>
      lock ? new Promise((release) => resolve(release)) : resolve(undefined);
    if (navigator.locks)
      navigator.locks.request(prefix + id, { ifAvailable: true }, hold).catch(() => resolve(undefined));
    else resolve(undefined);
  });
}

/** The works that are open in some tab. */
export async function claimed(): Promise<string[]> {
  const { held = [] } = (await navigator.locks?.query()) ?? {};
  return held.flatMap(({ name }) => (name?.startsWith(prefix) ? name.slice(prefix.length) : []));
}
