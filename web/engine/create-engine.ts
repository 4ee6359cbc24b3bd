import factory from 'virtual:wasm';
import { msg } from '@lingui/core/macro';
import { gunzipSync } from 'fflate';
import { fromBase64 } from '../model/base64';
import { InputError, InternalError } from '../model/errors';
import { type Engine, OPERATIONS } from './operations';
import { REFUSALS } from './refusals';

/** Its results become those of `Engine` through `unpackResult`. */
export type PackedEngine = Record<keyof Engine, (request: unknown) => unknown>;

/** Starts the WASM module. Its bytes are a parameter, so that the workers' scripts do not each carry a copy. */
export async function createEngine(packedWasm: string): Promise<PackedEngine> {
  const module = await factory({ wasmBinary: gunzipSync(fromBase64(packedWasm)), locateFile: (name) => name });
  const entries = Object.keys(OPERATIONS).map((name) => {
    const operation = module[name];
    if (!operation) throw new InternalError(msg`The engine has no operation called ${name}.`);
    const call = (request: unknown): unknown => {
      const result = operation(request);
      if ('refusal' in result) throw new InputError(REFUSALS[result.refusal.code](result.refusal));
      if ('failedCheck' in result) {
        throw new InternalError(msg`An answer failed its second check, so it is not shown. This is a bug in Antidim.`);
      }
      return result.value;
    };
    return [name, call];
  });
  return Object.fromEntries(entries) as PackedEngine;
}
