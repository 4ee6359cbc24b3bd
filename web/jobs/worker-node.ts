// Runs worker.ts in a thread of Node's, by giving it the globals through which a browser's worker talks.
import { parentPort } from 'node:worker_threads';

if (!parentPort) throw new Error('This file runs only as a worker thread.');
Object.assign(globalThis, {
  postMessage: parentPort.postMessage.bind(parentPort),
  addEventListener: parentPort.addEventListener.bind(parentPort),
  removeEventListener: parentPort.removeEventListener.bind(parentPort),
});
await import('./worker');
