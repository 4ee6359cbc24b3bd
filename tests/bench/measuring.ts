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

export const ratio = (first, second) => `${figure(first)} s / ${figure(second)} s = ${figure(first / second)}`;

export const numbered = (count, edges) => ({ names: Array.from({ length: count }, (_, node) => `n${node}`), edges });

export function generated(family, ...parameters) {
  const { nodeCount, edges } = engine.generate({ family, parameters, seed: 1 });
  return numbered(nodeCount, edges);
}

export const scaleFree = (nodeCount) => generated('barabasi-albert', nodeCount, 3);
