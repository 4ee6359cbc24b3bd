import type { Threads } from './threads';
import InlineWorker from './worker?worker&inline';

export const threads: Threads = { startWorker: () => new InlineWorker() };
