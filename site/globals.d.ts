// What tools/compile provides to the bundles.

/** Every method's declaration, the default first. */
declare const METHODS: import("./recipe/spec").Spec[];

/** Go's own loader, wasm_exec.js. It defines the class Go. */
declare module "go-runtime";

declare class Go {
  env: Record<string, string>;
  importObject: WebAssembly.Imports;
  exit: (code: number) => void;
  run(instance: WebAssembly.Instance): Promise<void>;
}

declare module "*.css";

/** Only workers have it, and TypeScript can't load their types beside those of the DOM. */
declare class FileReaderSync {
  readAsArrayBuffer(blob: Blob): ArrayBuffer;
}
