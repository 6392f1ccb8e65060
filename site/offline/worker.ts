// The service worker. It keeps one release whole, and answers from it when the network does not.

/** tools/internal/publish writes this ahead of the script: the release's name, and the files that it needs. */
declare const RELEASE: { id: string; files: string[] };

// The part of a service worker's scope that is used here. The DOM's types lack it.
interface Extendable extends Event {
  waitUntil(work: Promise<unknown>): void;
}
interface Fetching extends Extendable {
  request: Request;
  /** The page that a navigation will make. Other requests have none. */
  resultingClientId: string;
  respondWith(response: Promise<Response>): void;
}
const { registration, clients } = globalThis as unknown as {
  registration: { scope: string };
  clients: { claim(): Promise<void>; get(id: string): Promise<unknown> };
};

/** How long a network that neither answers nor fails is waited for, in milliseconds. */
const patience = 4000;
const family = `impasto ${registration.scope} `;
const own = family + RELEASE.id;
/** Code lies in a folder named after its content, so a page only ever asks for its own workers. */
const codeFolder = /^app-[^/]+\//;

// A new release waits until no tab runs the old one, whose files must last that long.
addEventListener("install", (event) => (event as Extendable).waitUntil(install()));
addEventListener("activate", (event) => (event as Extendable).waitUntil(activate()));
addEventListener("fetch", (event) => {
  const fetching = event as Fetching;
  const { method, url } = fetching.request;
  if (method !== "GET" || !url.startsWith(registration.scope)) return;
  // While a new release waits, Chromium stops this worker as soon as it is idle. A page that is still
  // on its way then gets none of its code from here, so the worker stays until that page exists.
  if (fetching.resultingClientId) fetching.waitUntil(clients.get(fetching.resultingClientId));
  fetching.respondWith(respond(fetching));
});

async function install(): Promise<void> {
  const cache = await caches.open(own);
  try {
    const requestFor = (file: string): Request =>
      new Request(keyOf(file), { cache: codeFolder.test(file) ? "default" : "no-cache" });
    await cache.addAll(RELEASE.files.map(requestFor));
    for (const file of RELEASE.files)
      if (await isStandIn(file, await cache.match(keyOf(file)))) throw new Error(`the host lacks ${file}`);
    const folder = RELEASE.files.find((file) => codeFolder.test(file))?.split("/")[0] ?? "";
    const page = await (await cache.match("index.html"))?.text();
    if (!page?.includes(folder)) throw new Error("the host is between two releases");
  } catch (fault) {
    await caches.delete(own);
    throw fault;
  }
}

async function activate(): Promise<void> {
  for (const name of await caches.keys()) if (name.startsWith(family) && name !== own) await caches.delete(name);
  await clients.claim();
}

async function respond(event: Fetching): Promise<Response> {
  const path = event.request.url.slice(registration.scope.length).replace(/[?#].*/, "");
  const file = keyOf(path === "" || path.endsWith("/") ? `${path}index.html` : path);
  const kept = await caches.match(file, { cacheName: own, ignoreVary: true }).catch(() => undefined);
  if (kept && codeFolder.test(file)) return kept;

  // The browser's own cache may hold the page of a release whose code is gone, from here and from the host.
  const fresh = fetch(event.request, event.request.mode === "navigate" ? { cache: "no-cache" } : undefined);
  if (!kept) {
    // What the release leaves to be fetched on demand is kept from its first use.
    const response = await fresh;
    if (response.status === 200 && (codeFolder.test(file) || file.startsWith("gallery/")))
      event.waitUntil(keep(file, response.clone()));
    return response;
  }
  const silence = new Promise<undefined>((resolve) => setTimeout(resolve, patience));
  const response = await Promise.race([fresh.catch(() => undefined), silence]);
  // Some hosts redirect a page's address, and a browser refuses such a response to a navigation.
  const isGood = response && response.status < 500 && !(await isStandIn(file, response));
  return isGood ? response : new Response(kept.body, kept);
}

/** Whether a host has answered for a missing file with a page, and called that success. */
async function isStandIn(file: string, response?: Response): Promise<boolean> {
  if (file.endsWith(".html") || !response?.ok || !response.headers.get("Content-Type")?.startsWith("text/html"))
    return false;
  return (await response.clone().text()).trimStart().startsWith("<"); // Some give that type to all that they don't know.
}

/** Gives a file one key, whichever of its characters an address happens to escape. */
function keyOf(path: string): string {
  try {
    return path.replace(/[^/]+/g, (part) => encodeURIComponent(decodeURIComponent(part)));
  } catch {
    return path; // A stray percent sign.
  }
}

async function keep(file: string, response: Response): Promise<void> {
  if (!(await isStandIn(file, response))) await (await caches.open(own)).put(file, response);
}

export {};
