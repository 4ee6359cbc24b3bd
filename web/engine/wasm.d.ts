declare module 'virtual:wasm' {
  /** gzip, then base64. */
  export const packedWasm: string;
  export default function factory(options: {
    wasmBinary: Uint8Array;
    locateFile: (name: string) => string;
  }): Promise<Record<string, (request: unknown) => { value: unknown } | { refusal: string }>>;
}
