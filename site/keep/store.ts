// The works that this browser keeps, in IndexedDB. docs/formats.md specifies the layout.

import { type Recipe, recorded } from "../recipe/recipe";
import type { Source } from "../workers/protocol";

/** The version of the layout. Each recipe carries its own. */
const version = 1;
/** Some browsers never answer the request to open a database. In milliseconds. */
const patience = 10_000;

export interface Kept {
  id: string;
  /** When it last changed, in milliseconds since 1970. */
  saved: number;
  recipe: Recipe;
}

export class Store {
  private latest?: Kept;

  private constructor(private readonly database: IDBDatabase) {
    database.onversionchange = (): void => database.close();
  }

  /** Each site on a host has a database of its own, named after its folder. */
  static async open(): Promise<Store> {
    const request = indexedDB.open(`impasto ${new URL(".", location.href).pathname}`, version);
    request.onupgradeneeded = (): void => {
      request.result.createObjectStore("works", { keyPath: "id" });
      request.result.createObjectStore("files");
    };
    const silence = new Promise<never>((_, reject) =>
      setTimeout(() => reject(new DOMException("", "TimeoutError")), patience),
    );
    return new Store(await Promise.race([answer(request), silence]));
  }

  /** The latest comes first. */
  async list(): Promise<Kept[]> {
    const works = await answer<Kept[]>(this.database.transaction("works").objectStore("works").getAll());
    return works.map(withRecordedRecipe).sort((a, b) => b.saved - a.saved);
  }

  async file(id: string): Promise<Blob | undefined> {
    const file = await answer<Blob | ArrayBuffer | undefined>(
      this.database.transaction("files").objectStore("files").get(id),
    );
    return file instanceof ArrayBuffer ? new Blob([file]) : file;
  }

  /** Writes a work with its files, or nothing at all. */
  async put(work: Kept, sources: Source[]): Promise<void> {
    this.latest = work;
    try {
      await this.write(work, sources);
    } catch (fault) {
      // In a private window, Safari's storage takes bytes but no Blob.
      if ((fault as Error | null)?.name !== "UnknownError") throw fault;
      const bytes = await Promise.all(sources.map(async ({ id, blob }) => ({ id, blob: await blob.arrayBuffer() })));
      if (this.latest === work || this.latest.id !== work.id) await this.write(work, bytes);
    }
  }

  private write(work: Kept, sources: { id: string; blob: Blob | ArrayBuffer }[]): Promise<void> {
    return this.change(async (works, files) => {
      works.put(withRecordedRecipe(work));
      const stored = await answer(files.getAllKeys());
      for (const { id, blob } of sources) if (!stored.includes(id)) files.put(blob, id);
    });
  }

  remove(ids: string[]): Promise<void> {
    return this.change(async (works) => {
      for (const id of ids) works.delete(id);
    });
  }

  /** Makes a change, and in the same transaction drops the files that no work names any more. */
  private async change(act: (works: IDBObjectStore, files: IDBObjectStore) => Promise<void>): Promise<void> {
    const transaction = this.database.transaction(["works", "files"], "readwrite");
    const [works, files] = [transaction.objectStore("works"), transaction.objectStore("files")];
    const ended = new Promise<void>((resolve, reject) => {
      transaction.oncomplete = (): void => resolve();
      transaction.onabort = (): void => reject(transaction.error);
    });
    try {
      await act(works, files);
      const [all, stored] = await Promise.all([answer<Kept[]>(works.getAll()), answer(files.getAllKeys())]);
      const named = new Set<IDBValidKey>(all.flatMap(({ recipe }) => recipe.pictures.map(({ id }) => id)));
      for (const id of stored) if (!named.has(id)) files.delete(id);
    } catch (fault) {
      ended.catch(() => undefined);
      if (transaction.error) throw transaction.error;
      transaction.abort();
      throw fault;
    }
    return ended;
  }
}

function withRecordedRecipe(work: Kept): Kept {
  return { ...work, recipe: recorded(work.recipe) };
}

function answer<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error);
  });
}
