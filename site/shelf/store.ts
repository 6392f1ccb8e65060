// The user's own paintings, in an IndexedDB database of their own. docs/paintings.md specifies the layout.

const version = 1;

/** Who made a painting, and on what terms it is used. */
export interface Credit {
  title: string;
  rights: string;
  page?: string;
}

export interface Shelved {
  /** Its address, or else its file's size and name. */
  key: string;
  name: string;
  /** When it came to the shelf, in milliseconds since 1970. */
  added: number;
  file: Blob;
  thumbnail: Blob;
  url?: string;
  credit?: Credit;
}

/** The oldest comes first. */
export async function listPaintings(): Promise<Shelved[]> {
  return (await transact<Shelved[]>("readonly", (store) => store.getAll())).sort((a, b) => a.added - b.added);
}

export async function putPainting(painting: Shelved): Promise<void> {
  await transact("readwrite", (store) => store.put(painting));
}

export async function removePainting(key: string): Promise<void> {
  await transact("readwrite", (store) => store.delete(key));
}

/** The database is open only for the one request, so it never stands in a later release's way. */
function transact<Result>(
  mode: IDBTransactionMode,
  act: (store: IDBObjectStore) => IDBRequest<Result>,
): Promise<Result> {
  return new Promise<IDBDatabase>((resolve, reject) => {
    const opening = indexedDB.open(`impasto shelf ${new URL(".", location.href).pathname}`, version);
    opening.onupgradeneeded = (): void => void opening.result.createObjectStore("paintings", { keyPath: "key" });
    opening.onsuccess = (): void => resolve(opening.result);
    opening.onerror = (): void => reject(opening.error);
  }).then((database) =>
    new Promise<Result>((resolve, reject) => {
      const transaction = database.transaction("paintings", mode);
      const request = act(transaction.objectStore("paintings"));
      transaction.oncomplete = (): void => resolve(request.result);
      transaction.onabort = (): void => reject(transaction.error);
    }).finally(() => database.close()),
  );
}
