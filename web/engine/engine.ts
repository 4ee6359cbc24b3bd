import packedWasm from 'virtual:wasm-bytes';
import { createEngine } from './create-engine';
import type { Engine } from './operations';

export type { Engine };

/** The engine in the calling thread. The page must go through `Bridge` instead. */
export const loadEngine = (): Promise<Engine> => createEngine(packedWasm);
