// What tools/internal/compile provides to the bundles.

/** Every method's declaration, the default first. */
declare const METHODS: import("./recipe/recipe").Spec[];

/** This release's name, and the files that it needs offline. */
declare const RELEASE: { name: string; files: string[] };

/** Go's own loader, wasm_exec.js. It defines the class Go. */
declare module "go-runtime";

declare class Go {
  env: Record<string, string>;
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}
