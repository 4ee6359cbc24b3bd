import type { Threads } from './threads';
import InlineWorker from './worker?worker&inline';

export const threads: Threads = { cores: navigator.hardwareConcurrency || 1, startWorker: () => new InlineWorker() };
