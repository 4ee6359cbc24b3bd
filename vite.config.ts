import { chmodSync } from 'node:fs';
import { defineConfig, mergeConfig, type UserConfig } from 'vite';
import { devPlugin } from './web/tooling/dev-plugin.ts';
import { enginePlugin } from './web/tooling/engine-plugin.ts';
import { licensesPlugin } from './web/tooling/licenses-plugin.ts';
import { manualPlugin } from './web/tooling/manual-plugin.ts';
import { messagesPlugin } from './web/tooling/messages-plugin.ts';
import { offlinePlugin } from './web/tooling/offline-plugin.ts';
import { oneFilePlugin, pagePlugin } from './web/tooling/page-plugin.ts';

const page: UserConfig = {
  base: './',
  plugins: [
    messagesPlugin(),
    enginePlugin(),
    manualPlugin(),
    devPlugin(),
    pagePlugin(),
    offlinePlugin(),
    licensesPlugin(),
  ],
  worker: { plugins: () => [messagesPlugin(), enginePlugin()] },
  build: { modulePreload: false, chunkSizeWarningLimit: 2000, assetsInlineLimit: () => true },
};

const oneFilePage: UserConfig = {
  ...page,
  plugins: [messagesPlugin(), enginePlugin(), manualPlugin(), oneFilePlugin()],
  build: { ...page.build, emptyOutDir: false, rolldownOptions: { output: { codeSplitting: false } } },
};

/** The library for browsers: one file, with its workers inside. */
const browserLibrary: UserConfig = {
  plugins: [messagesPlugin(), enginePlugin()],
  worker: page.worker,
  build: {
    outDir: 'build/browser',
    lib: { entry: 'web/library/index.ts', formats: ['es'], fileName: 'antidim' },
    rolldownOptions: { output: { codeSplitting: false } },
  },
};

/** Everything is bundled, so that an installed package has no dependencies. */
function forNode(entries: Record<string, string>, outDir: string): UserConfig {
  return {
    plugins: [messagesPlugin(), enginePlugin()],
    ssr: { noExternal: true, external: ['highs', 'playwright-core'] },
    build: {
      ssr: true,
      outDir,
      target: 'node20',
      rolldownOptions: {
        input: { ...entries, 'worker-node': 'web/jobs/worker-node.ts' },
        // All in one folder, since the code finds the worker and dist/ from its own place.
        output: { chunkFileNames: 'shared-[hash].js' },
      },
    },
  };
}

const commandAndLibrary: UserConfig = {
  ...forNode({ antidim: 'web/cli/antidim.ts', library: 'web/library/index.ts' }, 'build/cli'),
  // An install from a git URL keeps the mode that the file has here.
  plugins: [
    messagesPlugin(),
    enginePlugin(),
    { name: 'antidim-executable', writeBundle: () => chmodSync('build/cli/antidim.js', 0o755) },
  ],
};

const MODES: Record<string, UserConfig> = {
  'one-file': oneFilePage,
  library: browserLibrary,
  cli: commandAndLibrary,
  bench: forNode({ bench: 'tests/bench/bench.ts' }, 'build/bench'),
};

/** On a slow machine the bundler would report its timings to somebody who only ran `npm start`. */
const quiet: UserConfig = { build: { rolldownOptions: { checks: { bundlerTimings: false } } } };

export default defineConfig(({ mode }) => mergeConfig(MODES[mode] ?? page, quiet));
