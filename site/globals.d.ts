// What tools/compile provides to the bundles.

/** Every method's declaration, the default first. */
declare const METHODS: import("./recipe/recipe").Spec[];

/** Go's own loader, wasm_exec.js. It defines the class Go. */
declare module "go-runtime";

declare module "*.css";
