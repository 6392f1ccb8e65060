/** The smallest module with a vector instruction: one function that returns i8x16.splat(0). */
const simdProbe = new Uint8Array([
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
]);

/** Says why this browser can't run the program, if it can't. */
export function missingFeature(): string | undefined {
  if (typeof WebAssembly === "undefined") {
    return "WebAssembly is switched off in this browser, and Impasto paints with it. Switch it on, or use another browser.";
  }
  if (!WebAssembly.validate(simdProbe)) {
    return "This browser lacks WebAssembly SIMD, which Impasto paints with. Use a recent Chrome, Edge, Firefox or Safari.";
  }
  return undefined;
}

/** Fetches and compiles a program that lies beside this script, whatever type the host gives it. */
export async function download(name: string): Promise<WebAssembly.Module> {
  try {
    const response = await fetch(new URL(name, import.meta.url));
    // Each release has a folder of its own, which the next one takes from the host.
    if (response.status === 404)
      throw new Error("the server answered 404; reload the page for the site's latest release");
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return await (response.headers.get("Content-Type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer()));
  } catch (fault) {
    throw new Error(`The download of ${name} failed: ${causeOf(fault)}.`);
  }
}

function causeOf(fault: unknown): string {
  if (fault instanceof WebAssembly.CompileError) return "it came damaged or cut short";
  if (fault instanceof TypeError) return "the server can't be reached; check your connection";
  return fault instanceof Error ? fault.message : String(fault);
}
