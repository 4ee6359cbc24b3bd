import { spawnSync } from 'node:child_process';
import { edgeList } from '../web/cases';
import { randomGraph } from './hard-graphs';
import { figure, report, scaleFree } from './measuring';

/** Linux's own count. `maxRSS` would include the peak of the process that started this one. */
const REPORTER = `data:text/javascript,import fs from 'node:fs';
process.on('exit', () => console.error(fs.readFileSync('/proc/self/status', 'utf8')))`;

/** The command's peak resident size in bytes, with Node itself and the reading of the input. */
export function peakOf(args, input) {
  const call = ['--import', REPORTER, 'build/cli/antidim.js', ...args];
  const { status, stderr } = spawnSync(process.execPath, call, { input, stdio: ['pipe', 'ignore', 'pipe'] });
  if (status !== 0) throw new Error(String(stderr));
  return 1024 * Number(/VmHWM:\s*(\d+)/.exec(stderr)[1]);
}

/** It has a different attacker set for every k. */
function star(count) {
  const names = Array.from({ length: count }, (_, node) => String(node));
  return { names, edges: names.slice(1).map((_, leaf) => [0, leaf + 1]) };
}

export function memory() {
  if (process.platform !== 'linux') return report('skipped', 'it needs Linux');
  const cases = [
    ...[1000, 10_000, 20_000].map((count) => [`scale-free, ${count} nodes`, scaleFree(count), '30']),
    ['star, 10000 nodes', star(10_000), '30'],
    // These last long enough to start workers on the other cores.
    ['random, 400 nodes, density 0.5', randomGraph(400, 0.5), '3'],
    ['random, 3000 nodes, density 0.02', randomGraph(3000, 0.02), '10'],
  ];
  for (const [name, network, limit] of cases) {
    const peak = peakOf(['analyze', '-', '--time-limit', limit], edgeList(network));
    const allowed = 1.5 * network.names.length ** 2 + 100e6;
    report(name, `${figure(peak / 1e6)} MB of ${figure(allowed / 1e6)} MB`, peak <= allowed);
  }
}
