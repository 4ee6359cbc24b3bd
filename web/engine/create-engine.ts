import factory from 'virtual:wasm';
import { gunzipSync } from 'fflate';
import { fromBase64 } from '../model/base64';
import { InputError } from '../model/errors';
import { type Engine, OPERATIONS } from './operations';

/** Starts the WASM module. Its bytes are a parameter, so that the workers' scripts do not each carry a copy. */
export async function createEngine(packedWasm: string): Promise<Engine> {
  const module = await factory({ wasmBinary: gunzipSync(fromBase64(packedWasm)), locateFile: (name) => name });
  const entries = Object.keys(OPERATIONS).map((name) => {
    const operation = module[name];
    if (!operation) throw new Error(`The engine lacks ${name}.`);
    const call = (request: unknown): unknown => {
      const result = operation(request);
      if ('refusal' in result) throw new InputError(result.refusal);
      return result.value;
    };
    return [name, call];
  });
  return Object.fromEntries(entries) as Engine;
}
