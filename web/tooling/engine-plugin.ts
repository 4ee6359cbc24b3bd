import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { ROOT } from './shell.js';

const ID = 'virtual:wasm';
export const ENGINE_MODULE = `\0${ID}`;

/** Emscripten's output as one module that carries its bytes, so that nothing is fetched, even from our own host. */
export function enginePlugin(): Plugin {
  return {
    name: 'antidim-engine',
    resolveId: (id) => (id === ID ? ENGINE_MODULE : undefined),
    load(id) {
      if (id !== ENGINE_MODULE) return undefined;
      const glue = readFileSync(join(ROOT, 'build/wasm/antidim.js'), 'utf8');
      // Compressed first: a host's gzip does a third worse on the base64 of the plain bytes.
      const bytes = gzipSync(readFileSync(join(ROOT, 'build/wasm/antidim.wasm')), { level: 9 }).toString('base64');
      // The glue's own way to the file is never taken, but the bundler would follow it.
      return `${glue.replaceAll('import.meta.url', '""')}\nexport const packedWasm = "${bytes}";`;
    },
  };
}
