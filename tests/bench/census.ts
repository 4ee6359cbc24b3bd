import { spawnSync } from 'node:child_process';
import { writeNetwork } from '../../web/formats/write';
import { engine, figure, report, timed } from './measuring';
import { peakOf } from './memory';

const [NODES, DISTINCT] = [9, 10_000];

/** `analyze --each` against a process for each graph, and its memory as the stream grows. */
export function census() {
  const lines = Array.from({ length: DISTINCT }, (_, seed) => {
    const { edges } = engine.generate({ family: 'erdos-renyi', parameters: [NODES, 0.5], seed });
    return writeNetwork({ names: Array(NODES).fill(''), edges }, 'graph6');
  });
  const stream = (count) => lines.join('').repeat(count / DISTINCT);
  const analyze =
    (input, ...options) =>
    () => {
      const call = ['build/cli/antidim.js', 'analyze', '-', '--json', ...options];
      const { status, stderr } = spawnSync(process.execPath, call, { input, stdio: ['pipe', 'ignore', 'pipe'] });
      if (status !== 0) throw new Error(String(stderr));
    };
  const alone = timed(analyze(lines[0])).seconds;
  const each = timed(analyze(stream(250_000), '--each'), 1).seconds / 250_000;
  const details = `${figure(each * 1e6)} µs a graph, against ${figure(alone)} s: ${figure(alone / each)} times faster`;
  report(`250,000 random graphs of ${NODES} nodes`, details, alone / each >= 2000);
  if (process.platform !== 'linux') return;
  const [short, long] = [200_000, 800_000].map((count) => peakOf(['analyze', '-', '--each', '--json'], stream(count)));
  const peaks = `${figure(long / 1e6)} MB against ${figure(short / 1e6)} MB: ${figure(long / short)}`;
  report('memory, 800,000 against 200,000 graphs', peaks, long / short <= 1.15);
}
