// The site's sample pictures, as tools/internal/publish lists them.

import type { Picture, Role } from "../recipe/recipe";
import type { Library } from "./library";

export interface Exhibit {
  path: string;
  title: string;
  credit: string;
  thumb: string;
}

export interface Catalogue {
  photos: Exhibit[];
  paintings: Exhibit[];
}

/** The scripts lie one folder below the page. */
export function siteAddress(relative: string): URL {
  return new URL(`../${relative}`, import.meta.url);
}

export async function readCatalogue(): Promise<Catalogue> {
  return JSON.parse(await (await fetchFile("gallery.json")).text());
}

export async function galleryPicture(library: Library, role: Role, path: string): Promise<Picture> {
  const [id, name] = [`gallery/${path}`, path.slice(path.lastIndexOf("/") + 1)];
  if (!library.has(id)) await library.add(role, name, await fetchFile(id), id);
  return { role, name, id, gallery: path };
}

async function fetchFile(path: string): Promise<Blob> {
  const response = await fetch(siteAddress(path.split("/").map(encodeURIComponent).join("/"))).catch(() => undefined);
  if (response?.ok) return response.blob();
  const cause = response ? `the server answered ${response.status}` : "check your connection";
  throw new Error(`The download of ${path} failed: ${cause}.`);
}
