declare module 'virtual:wasm' {
  /** `guarded` in cpp/wasm/values.h makes it. */
  type Reply = { value: unknown } | { refusal: import('./refusals').EngineRefusal } | { failedCheck: true };

  export default function factory(options: {
    wasmBinary: Uint8Array;
    locateFile: (name: string) => string;
  }): Promise<Record<string, (request: unknown) => Reply>>;
}

declare module 'virtual:wasm-bytes' {
  /** The WASM module, compressed with gzip and then written as base64. */
  const packedWasm: string;
  export default packedWasm;
}
