/** The smallest module with a vector instruction: one function that returns i8x16.splat(0). */
const simdProbe = new Uint8Array([
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
]);

/** What the page needs. Whatever else it uses came to each browser before the last of these. */
const needs: Record<string, () => boolean> = {
  "WebAssembly SIMD": () => WebAssembly.validate(simdProbe),
  "web workers": () => "Worker" in globalThis,
  popovers: () => "togglePopover" in HTMLElement.prototype,
  "URL.canParse": () => "canParse" in URL,
};

/** Says why this browser can't run the page, if it can't. */
export function missingFeature(): string | undefined {
  if (typeof WebAssembly === "undefined") {
    return "WebAssembly is switched off in this browser, and Impasto paints with it. Switch it on, or use another browser.";
  }
  const missing = Object.keys(needs).filter((name) => !needs[name]?.());
  if (missing.length === 0) return undefined;
  return `This browser lacks ${missing.join(" and ")}, which Impasto needs. Use at least Chrome or Edge 120, Firefox 125 or Safari 17.`;
}
