import { defineConfig } from 'vitest/config';
import { enginePlugin } from './web/tooling/engine-plugin.ts';
import { messagesPlugin } from './web/tooling/messages-plugin.ts';

export default defineConfig(({ mode }) => ({
  plugins: [messagesPlugin(), enginePlugin()],
  test: {
    include: [`tests/${mode === 'readers' ? 'readers' : '{web,browser}'}/**/*.test.ts`],
    maxWorkers: 2,
    chaiConfig: { truncateThreshold: 400 },
    testTimeout: 120_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 15_000 } },
  },
}));
