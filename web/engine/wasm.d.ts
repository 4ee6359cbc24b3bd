declare module 'virtual:wasm' {
  export default function factory(options: {
    wasmBinary: Uint8Array;
    locateFile: (name: string) => string;
  }): Promise<Record<string, (request: unknown) => { value: unknown } | { refusal: string }>>;
}

declare module 'virtual:wasm-bytes' {
  /** The WASM module, compressed with gzip and then written as base64. */
  const packedWasm: string;
  export default packedWasm;
}
