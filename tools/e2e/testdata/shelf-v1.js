// Fills the shelf as version 1 of its layout has it, with a PNG file given in Base64.
(png) => new Promise((resolve) => {
  const file = new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]);
  const url = "http://127.0.0.1:1/harbour.png";
  const opening = indexedDB.open("impasto shelf /some/folder/", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("paintings", { keyPath: "key" }).put({
    key: url, name: "Harbour.png", added: 1798000000000, file, thumbnail: file, url,
    credit: { title: "Harbour, A. Painter, 1900", rights: "CC0, A museum", page: "http://127.0.0.1:1/harbour" },
  });
  opening.onsuccess = () => resolve(opening.result.close());
})
