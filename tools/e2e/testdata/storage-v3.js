// The browser's storage with a recipe of version 3, for a site in /some/folder/. This file never changes.
const png = "iVBORw0KGgoAAAANSUhEUgAAACAAAAAYCAIAAAAUMWhjAAAANElEQVRIx2P8z0BbwPKFgZu2FnwdtWDUglELhoEFXxh4hrgPRi0YtWDUAtpbwMjAQNuGCwA4CRhYYjRq1AAAAABJRU5ErkJggg==";
const file = new Blob([Uint8Array.from(atob(png), (letter) => letter.charCodeAt(0))]);
const recipe = {
  version: 3,
  method: "paint",
  seed: 7,
  size: 64,
  settings: { look: "faithful", strength: 1, brush: 1.5, detail: 0.5, colours: 0, turn: 0.5 },
  pictures: [
    { role: "photo", name: "Été.png", id: "1-2-3" },
    { role: "painting", name: "sky.png", id: "4-5-6" },
  ],
  marks: [{ tool: "keep", points: [{ x: 0.25, y: 0.5 }], size: 0.05 }],
};
new Promise((resolve) => {
  const request = indexedDB.open("impasto /some/folder/", 1);
  request.onupgradeneeded = () => {
    request.result.createObjectStore("works", { keyPath: "id" }).put({ id: "7-8-9", saved: 1790000000000, recipe });
    const files = request.result.createObjectStore("files");
    for (const { id } of recipe.pictures) files.put(file, id);
  };
  request.onsuccess = () => resolve(request.result.close());
});
