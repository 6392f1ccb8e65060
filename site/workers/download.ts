// Fetches the code that lies beside this script, and says why that failed.

/** Each release has a folder of its own, which the next one takes from the host. */
const newRelease = "the site has a new release; reload the page, and your work is kept";

/** Whether a sentence says that a reload would help. Errors cross between workers and Go as text. */
export function callsForReload(sentence: string): boolean {
  return sentence.includes(newRelease);
}

/** Fetches and compiles a program, whatever type the host gives it. */
export async function download(name: string): Promise<WebAssembly.Module> {
  try {
    const response = await fetchCode(name);
    return await (response.headers.get("Content-Type") === "application/wasm"
      ? WebAssembly.compileStreaming(response)
      : WebAssembly.compile(await response.arrayBuffer()));
  } catch (fault) {
    throw new Error(failure(name, fault));
  }
}

/** Gives a sentence on a script that did not load. A browser tells no cause, so this asks for it again. */
export async function explainMissing(name: string): Promise<string> {
  return failure(
    name,
    await fetchCode(name).then(
      () => new Error("it did not start; try again"),
      (fault: unknown) => fault,
    ),
  );
}

async function fetchCode(name: string): Promise<Response> {
  const response = await fetch(new URL(name, import.meta.url));
  // Some hosts answer for a missing file with a page, and call that success.
  const isPage = response.ok && response.headers.get("Content-Type")?.startsWith("text/html");
  if (
    response.status === 404 ||
    response.status === 410 ||
    (isPage && (await response.clone().text()).trimStart()[0] === "<")
  )
    throw new Error(`the server no longer has it, most likely because ${newRelease}`);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

function failure(name: string, fault: unknown): string {
  let cause = fault instanceof Error ? fault.message : String(fault);
  if (fault instanceof WebAssembly.CompileError) cause = "it came damaged or cut short";
  if (fault instanceof TypeError) cause = "the server can't be reached; check your connection";
  return `The download of ${name} failed: ${cause}.`;
}
