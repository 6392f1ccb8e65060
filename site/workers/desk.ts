export type { Answer, CallOptions } from "./bridge";
