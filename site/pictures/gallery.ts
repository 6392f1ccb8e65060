// The site's sample pictures, as tools/internal/publish lists them.

import type { Picture, Role } from "../recipe/recipe";
import type { Source } from "../workers/protocol";
import type { Library } from "./library";

export interface Exhibit {
  path: string;
  title: string;
  credit: string;
  thumbnail: string;
}

export interface Museums {
  commons: string;
  met: string;
}

export interface Catalogue {
  photos: Exhibit[];
  paintings: Exhibit[];
  demos: boolean;
  /** Whether the photos are known to show no faces. */
  faceless?: boolean;
  /** The addresses of the services behind the wall of famous paintings, unless the host has turned that off. */
  museums?: Museums;
}

/** The scripts lie one folder below the page. */
export function galleryAddress(path: string): URL {
  return new URL(`../gallery/${path.split("/").map(encodeURIComponent).join("/")}`, import.meta.url);
}

export async function readCatalogue(): Promise<Catalogue> {
  return JSON.parse(await (await fetchFile("index.json")).text());
}

export async function galleryPicture(library: Library, role: Role, path: string): Promise<Picture> {
  const { id, name } = namesOf(path);
  if (!library.has(id)) await library.add(role, name, await fetchFile(path), id);
  return { role, name, id, gallery: path };
}

/** Fetches a sample's file without reading it. */
export async function gallerySource(path: string): Promise<Source> {
  return { ...namesOf(path), blob: await fetchFile(path) };
}

function namesOf(path: string): Omit<Source, "blob"> {
  return { id: `gallery/${path}`, name: path.slice(path.lastIndexOf("/") + 1) };
}

async function fetchFile(path: string): Promise<Blob> {
  const response = await fetch(galleryAddress(path)).catch(() => undefined);
  if (response?.ok) return response.blob();
  const cause = response ? `the server answered ${response.status}` : "check your connection";
  throw new Error(`The download of the gallery's ${path} failed: ${cause}.`);
}
