import type { App } from "../app";

/** Has the service worker fetch the rest of the site, once the first picture no longer needs the network. */
export async function workOffline({ status }: App): Promise<void> {
  await status.settled();
  try {
    await navigator.serviceWorker.register("sw.js");
  } catch {
    // Over plain HTTP, or with storage blocked, there is no service worker. The page works without one.
  }
}
