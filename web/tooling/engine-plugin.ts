import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { ROOT } from './shell.js';

const GLUE = '\0virtual:wasm';
const BYTES = '\0virtual:wasm-bytes';
export const ENGINE_MODULES = [GLUE, BYTES];

const built = (name: string): Buffer => readFileSync(join(ROOT, 'build/wasm', name));

/** Turns Emscripten's script and its WASM file into two modules, so that nothing is fetched, even from our own host. */
export function enginePlugin(): Plugin {
  return {
    name: 'antidim-engine',
    resolveId: (id) => ENGINE_MODULES.find((module) => module === `\0${id}`),
    load(id) {
      // The script never looks for the WASM file by its URL, but the bundler would follow that URL.
      if (id === GLUE) return built('engine.js').toString().replaceAll('import.meta.url', '""');
      if (id !== BYTES) return undefined;
      // Compress first: a host's gzip of the plain bytes in base64 is a third larger.
      return `export default "${gzipSync(built('engine.wasm'), { level: 9 }).toString('base64')}";`;
    },
  };
}
