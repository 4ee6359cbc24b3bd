// Runs worker.ts in a Node thread, by defining the global functions that a browser's worker has for messages.
import { parentPort } from 'node:worker_threads';

if (!parentPort) throw new Error('This file runs only as a worker thread.');
Object.assign(globalThis, {
  postMessage: parentPort.postMessage.bind(parentPort),
  addEventListener: parentPort.addEventListener.bind(parentPort),
  removeEventListener: parentPort.removeEventListener.bind(parentPort),
});
await import('./worker');
