import { spawnSync } from 'node:child_process';
import { edgeList } from '../web/cases';
import { figure, report, scaleFree } from './measuring';

/** Linux's own count. `maxRSS` would include the peak of the process that started this one. */
const REPORTER = `data:text/javascript,import fs from 'node:fs';
process.on('exit', () => console.error(fs.readFileSync('/proc/self/status', 'utf8')))`;

/** The peak resident size of `antidim analyze`, with Node itself and the reading of the file. */
export function memory() {
  if (process.platform !== 'linux') return report('skipped', 'it needs Linux');
  for (const nodeCount of [1000, 10_000, 20_000]) {
    const call = ['--import', REPORTER, 'build/cli/antidim.js', 'analyze', '-'];
    const { stderr } = spawnSync(process.execPath, call, { input: edgeList(scaleFree(nodeCount)) });
    const peak = 1024 * Number(/VmHWM:\s*(\d+)/.exec(stderr)[1]);
    const allowed = 1.5 * nodeCount ** 2 + 100e6;
    report(
      `scale-free, ${nodeCount} nodes`,
      `${figure(peak / 1e6)} MB of ${figure(allowed / 1e6)} MB`,
      peak <= allowed,
    );
  }
}
