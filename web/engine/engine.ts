import packedWasm from 'virtual:wasm-bytes';
import { createEngine } from './create-engine';
import type { Engine } from './operations';
import { unpackResult } from './packed-answers';

export type { Engine };

/** The engine in the calling thread. The page must go through `Bridge` instead. */
export async function loadEngine(): Promise<Engine> {
  const entries = Object.entries(await createEngine(packedWasm));
  return Object.fromEntries(
    entries.map(([name, operation]) => [name, (request: unknown) => unpackResult(name, operation(request))]),
  ) as unknown as Engine;
}
