import { msg } from '@lingui/core/macro';
import { InternalError } from '../model/errors';
import EngineOnlyWorker from './engine-worker?worker&inline';
import type { Threads } from './threads';

export const threads: Threads = {
  cores: navigator.hardwareConcurrency || 1,
  async loadWorker(kind) {
    if (kind === 'engine') return EngineOnlyWorker;
    const loaded = await import('./worker?worker&inline').catch(() => {
      throw new InternalError(msg`A part of the page could not be loaded. Check your connection and reload the page.`);
    });
    return loaded.default;
  },
};
