import type { Plugin } from 'vite';
import { buildEngine } from './build.js';
import { ENGINE_MODULES } from './engine-plugin.ts';

/** For `npm run dev`: rebuilds the engine when C++ changes, and leaves out the policy, which forbids hot reload. */
export function devPlugin(): Plugin {
  return {
    name: 'antidim-dev',
    apply: 'serve',
    config: () => ({ server: { watch: { ignored: ['**/build/**', '**/dist/**'] } } }),
    transformIndexHtml: (html) => html.replace(/<meta http-equiv="Content-Security-Policy"[^>]*>/, ''),
    handleHotUpdate({ file, server }) {
      if (!/\/cpp\/.*\.(h|cpp)$/.test(file) || file.includes('/tests/cpp/')) return;
      try {
        buildEngine();
        for (const id of ENGINE_MODULES) {
          const module = server.moduleGraph.getModuleById(id);
          if (module) server.moduleGraph.invalidateModule(module);
        }
        server.ws.send({ type: 'full-reload' });
      } catch (error) {
        server.ws.send({
          type: 'error',
          err: { message: `${(error as Error).message} The terminal says why.`, stack: '' },
        });
      }
    },
  };
}
