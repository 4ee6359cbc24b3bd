declare module 'virtual:wasm' {
  export const wasmBase64: string;
  export default function factory(options: {
    wasmBinary: Uint8Array;
    locateFile: (name: string) => string;
  }): Promise<Record<string, (request: unknown) => { value: unknown } | { refusal: string }>>;
}
