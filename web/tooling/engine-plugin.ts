import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { ROOT } from './shell.js';

const ID = 'virtual:wasm';

/** Emscripten's output as one module that carries its bytes, so that nothing is fetched, even from our own host. */
export function enginePlugin(): Plugin {
  return {
    name: 'antidim-engine',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return undefined;
      const glue = readFileSync(join(ROOT, 'build/wasm/antidim.js'), 'utf8');
      const bytes = readFileSync(join(ROOT, 'build/wasm/antidim.wasm'), 'base64');
      // The glue's own way to the file is never taken, but the bundler would follow it.
      return `${glue.replaceAll('import.meta.url', '""')}\nexport const wasmBase64 = "${bytes}";`;
    },
  };
}
