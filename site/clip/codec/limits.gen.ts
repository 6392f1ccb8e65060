// Generated from wasm/internal/protocol, which explains the fields. Run "make generate"; do not edit.


export const limits = { framePixels: 10000000, canvasPixels: 2100000, reducedPixels: 2073600, minutes: 60 };
