import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import { ROOT } from './shell.js';

/** What the page, its workers and the command carry. Vite's own list misses workers and fonts. */
const BUNDLED = [
  '@fontsource-variable/inter',
  '@fontsource/stix-two-math',
  '@preact/signals',
  'comlink',
  'crc-32',
  'cytoscape',
  'fflate',
  'markdown-it',
  'preact',
  'saxes',
  'temml',
  'uqr',
  'valibot',
];

interface Manifest {
  readonly license: string;
  readonly dependencies?: Record<string, string>;
}

/** Where Node would find it. Not every package lets its package.json be resolved directly. */
function packageFolder(name: string): string {
  const folders = createRequire(join(ROOT, 'package.json')).resolve.paths(name) ?? [];
  const found = folders.map((folder) => join(folder, name)).find((folder) => existsSync(folder));
  if (!found) throw new Error(`The package ${name} is not installed. Run npm ci.`);
  return found;
}

export function licensesPlugin(): Plugin {
  return {
    name: 'antidim-licenses',
    generateBundle() {
      const names = new Set(BUNDLED);
      const notices = [`Antidim\n\n${readFileSync(join(ROOT, 'LICENSE'), 'utf8')}`];
      for (const name of names) {
        const folder = packageFolder(name);
        const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
        for (const dependency of Object.keys(manifest.dependencies ?? {})) names.add(dependency);
        const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
        notices.push(`${name} (${manifest.license})\n\n${file ? readFileSync(join(folder, file), 'utf8') : ''}`);
      }
      this.emitFile({ type: 'asset', fileName: 'licenses.txt', source: notices.join(`\n${'-'.repeat(72)}\n`) });
    },
  };
}
