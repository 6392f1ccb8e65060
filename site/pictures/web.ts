// Pictures from the web. Nothing here is fetched before the user asks for it or agrees.

import type { App } from "../app";
import type { Role } from "../recipe/recipe";
import { find, make } from "../shell/dom";
import { anonymous, fetchRemote, hostOf, type RemoteFault } from "./remote";

/** The limit on a picture's file is that of core/picture. */
const limits = { megabytes: 300, seconds: 120 };

export function installWeb({ intake, library }: App): void {
  const field = find<HTMLInputElement>("#address");
  find("#from-web").onclick = (): void => offerAddress("");
  find<HTMLFormElement>("#address-form").onsubmit = ({ submitter }): void => {
    const role = (submitter as HTMLButtonElement).value as Role;
    const url = new URL(field.value);
    const reading = fetchPicture(url.href).then((file) =>
      library.add(role, url.pathname.split("/").pop() || url.host, file),
    );
    intake.replace(reading.then((picture) => ({ ...picture, url: url.href })));
  };
}

/** Asks whether an address is the photo or the painting. */
export function offerAddress(address: string): void {
  find<HTMLInputElement>("#address").value = address;
  find<HTMLDialogElement>("#web").showModal();
}

/** Asks whether the page may fetch the addresses that someone else's work names. */
export function askConsent(addresses: string[]): Promise<boolean> {
  const dialog = find<HTMLDialogElement>("#consent");
  const rowFor = (address: string): HTMLElement =>
    make("li", {}, make("b", {}, hostOf(address)), make("small", {}, address));
  find("ul", dialog).replaceChildren(...addresses.map(rowFor));
  dialog.returnValue = "";
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.onclose = (): void => resolve(dialog.returnValue === "agree");
  });
}

export function fetchPicture(address: string): Promise<Blob> {
  return fetchRemote(address, limits).catch(async ({ kind, message }: RemoteFault) => {
    const cause = kind === "unreachable" ? await diagnose(address) : message;
    throw new Error(`The picture from ${hostOf(address)} can't be fetched: ${cause}.`);
  });
}

/** A browser hides why a fetch failed. A request whose answer we don't ask to read tells the causes apart. */
async function diagnose(address: string): Promise<string> {
  const signal = AbortSignal.timeout(limits.seconds * 1000);
  const isReachable = await fetch(address, { ...anonymous, signal, method: "HEAD", mode: "no-cors" }).then(
    Boolean,
    () => false,
  );
  if (isReachable) return "that site does not let other pages read it (CORS). Save the picture, then drop it here";
  if (location.protocol === "https:" && /^http:/i.test(address)) return "a secure page can't read an http:// address";
  return "the server can't be reached; check the address and your connection";
}
