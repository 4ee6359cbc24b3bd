import { defineConfig, type UserConfig } from 'vite';
import { devPlugin } from './web/tooling/dev-plugin.ts';
import { enginePlugin } from './web/tooling/engine-plugin.ts';
import { licensesPlugin } from './web/tooling/licenses-plugin.ts';
import { offlinePlugin } from './web/tooling/offline-plugin.ts';
import { oneFilePlugin, pagePlugin } from './web/tooling/page-plugin.ts';

const page: UserConfig = {
  base: './',
  plugins: [enginePlugin(), devPlugin(), pagePlugin(), offlinePlugin(), licensesPlugin()],
  worker: { plugins: () => [enginePlugin()] },
  build: { modulePreload: false, chunkSizeWarningLimit: 2000, assetsInlineLimit: () => true },
};

const oneFilePage: UserConfig = {
  ...page,
  plugins: [enginePlugin(), oneFilePlugin()],
  build: { ...page.build, emptyOutDir: false, rolldownOptions: { output: { codeSplitting: false } } },
};

/** One file with everything in it, so that an installed package has no dependencies. */
function nodeProgram(entry: string, outDir: string): UserConfig {
  return {
    plugins: [enginePlugin()],
    ssr: { noExternal: true, external: ['highs', 'playwright-core'] },
    build: {
      ssr: entry,
      outDir,
      target: 'node20',
    },
  };
}

const MODES: Record<string, UserConfig> = {
  'one-file': oneFilePage,
  cli: nodeProgram('web/cli/antidim.ts', 'build/cli'),
  bench: nodeProgram('tests/bench/bench.ts', 'build/bench'),
};

export default defineConfig(({ mode }) => MODES[mode] ?? page);
