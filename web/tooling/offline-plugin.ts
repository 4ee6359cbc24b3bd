import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { ROOT } from './shell.js';

/** Adds the service worker, with this release's files written into it. Any change to them changes the worker. */
export function offlinePlugin(): Plugin {
  return {
    name: 'antidim-offline',
    enforce: 'post',
    generateBundle(_options, bundle) {
      const page = bundle['index.html'];
      if (page?.type !== 'asset') throw new Error('The build has no index.html.');
      const release = {
        id: createHash('sha256').update(page.source).digest('hex').slice(0, 16),
        assets: Object.keys(bundle).filter((name) => name.startsWith('assets/')),
      };
      const source = readFileSync(join(ROOT, 'web/offline/service-worker.js'), 'utf8');
      this.emitFile({
        type: 'asset',
        fileName: 'service-worker.js',
        source: `const RELEASE = ${JSON.stringify(release)};\n${source}`,
      });
    },
  };
}
