// How much work the paper's algorithms do, counted from the steps that the engine reports.

import { t } from '@lingui/core/macro';
import type { EngineClient } from '../engine/client';
import type { PaperAlgorithm, TraceStep } from '../engine/paper-types';
import { type FamilyName, generated } from '../examples/families';
import type { SidePanel } from '../explain/step';
import { formatNumber } from '../i18n/numbers';
import { graphOf } from '../slides/questions/kind';

const SIZES = [10, 20, 40];
const ALL_STEPS = 1_000_000;

/** To find the crowds, a step reads each person's distance to each attacker. Algorithm V's table reads one distance per pair. */
function distancesRead({ kind, attackers, marked }: TraceStep, nodeCount: number): number {
  if (kind === 'measure') return attackers.length * (nodeCount - attackers.length);
  return kind === 'victim' ? marked.length ** 2 : 0;
}

/** A table of the distances that the algorithms read, on networks of a family that double in size. */
export async function workTable(
  ask: EngineClient,
  family: FamilyName,
  algorithms: readonly PaperAlgorithm[],
  kFor: (nodeCount: number) => number,
): Promise<SidePanel> {
  const rows: string[][] = [];
  const showsGrowth = algorithms.length < 3;
  let before: number[] = [];
  for (const size of SIZES) {
    const graph = graphOf(await generated(ask, family, [size]));
    const counts: number[] = [];
    for (const algorithm of algorithms) {
      const { steps } = await ask('trace', { graph, algorithm, k: kFor(size), seed: 1, mostSteps: ALL_STEPS });
      counts.push(steps.reduce((sum, step) => sum + distancesRead(step, size), 0));
    }
    const growth = (count: number, column: number): string =>
      before[column] && showsGrowth ? ` (×${formatNumber(Number((count / before[column]).toFixed(1)))})` : '';
    rows.push([formatNumber(size), ...counts.map((count, column) => formatNumber(count) + growth(count, column))]);
    before = counts;
  }
  const caption = showsGrowth
    ? t`How many distances each algorithm reads. ×2 means twice the row above.`
    : t`How many distances each algorithm reads`;
  return { kind: 'table', caption, head: ['n', ...algorithms], rows };
}
