import { loadEngine } from '../../web/engine/engine';

export const engine = await loadEngine();

/** The best of several runs, in seconds, and the last result. */
export function timed(work, runs = 5) {
  let [seconds, result] = [Infinity, undefined];
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    result = work();
    seconds = Math.min(seconds, (performance.now() - start) / 1000);
  }
  return { seconds, result };
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 6 });

export function report(name, details, met) {
  console.log(`  ${name.padEnd(42)} ${details}${met === undefined ? '' : met ? '  met' : '  MISSED'}`);
}

export function scaleFree(nodeCount) {
  const { edges } = engine.generate({ family: 'barabasi-albert', parameters: [nodeCount, 3], seed: 1 });
  return { names: Array.from({ length: nodeCount }, (_, node) => `n${node}`), edges };
}
