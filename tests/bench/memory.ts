import { spawnSync } from 'node:child_process';
import { edgeList } from '../web/cases';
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

export function memory() {
  if (process.platform !== 'linux') return report('skipped', 'it needs Linux');
  for (const nodeCount of [1000, 10_000, 20_000]) {
    const peak = peakOf(['analyze', '-'], edgeList(scaleFree(nodeCount)));
    const allowed = 1.5 * nodeCount ** 2 + 100e6;
    report(
      `scale-free, ${nodeCount} nodes`,
      `${figure(peak / 1e6)} MB of ${figure(allowed / 1e6)} MB`,
      peak <= allowed,
    );
  }
}
