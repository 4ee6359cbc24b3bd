import { expect, test } from 'vitest';
import { KARATE, KITE } from '../../../web/examples/real-networks';
import { RISK_ROWS } from '../../../web/explain/lab/attackers';
import {
  completeComparison,
  emptyComparison,
  publishable,
  shareDone,
  withMoreTime,
} from '../../../web/explain/lab/comparison';
import { comparisonSections, riskCell, warnings } from '../../../web/explain/lab/comparison-table';
import { riskPlot } from '../../../web/explain/lab/risk-plot';
import { comparisonCsvRows, writeComparisonTex } from '../../../web/explain/lab/write-comparison';
import { ask } from '../in-process';

const PAIR_AND_ONE = { names: ['a', 'b', 'c'], edges: [[0, 1]] };
const kite = await completeComparison(ask, emptyComparison(KITE, 4321));
const texts = (comparison, column) =>
  comparisonSections(comparison).flatMap(({ rows }) => rows.map(({ cells }) => cells[column].text));

test('the karate club has the counts that igraph, nauty and enumeration give', async () => {
  const empty = emptyComparison(KARATE, 1);
  const original = await completeComparison(ask, { ...empty, columns: empty.columns.slice(0, 1) });
  expect(texts(original, 0).slice(0, 7)).toEqual(['6', '23', '16', '23', '3', '25', '29']);
  expect(texts(original, 0).slice(9)).toEqual(['0', '–', '0', '0', '100%', '2.41', '0.57', '5']);
});

test('each defence stops the attackers that it promises to stop', () => {
  const [, one, two, degree, symmetry] = kite.columns.map((_, column) => texts(kite, column));
  expect([one[4], two[4], two[5], degree[0], ...symmetry.slice(0, 4)]).toEqual(Array(8).fill('0'));
  expect(shareDone(kite)).toBe(1);
});

test('a comparison that was cancelled goes on, and gives the same table as one that was not', async () => {
  let [soFar, asked] = [emptyComparison(KITE, 4321), 0];
  const failing = (name, request) => (++asked === 15 ? Promise.reject(new Error('cancelled')) : ask(name, request));
  await expect(completeComparison(failing, soFar, (grown) => (soFar = grown))).rejects.toThrow('cancelled');
  expect(comparisonCsvRows(soFar)[1].at(-1)).toBe('not run');
  expect(comparisonCsvRows(await completeComparison(failing, soFar))).toEqual(comparisonCsvRows(kite));
  // Nine questions for the original, ten for each defence, and the one that was cancelled.
  expect(asked).toBe(9 + 5 * 10 + 1);
}, 60_000);

test('a refused defence says why, and false people are neither counted nor recognisable', async () => {
  const own = {
    method: 'edits',
    flips: [
      [2, 3],
      [0, 3],
      [1, 3],
    ],
    falsePeople: 1,
  };
  const small = await completeComparison(ask, emptyComparison(PAIR_AND_ONE, 1, own));
  expect(new Set(texts(small, 2))).toEqual(new Set(['–']));
  expect(warnings(small).join()).toContain(
    '“Crowds (2,2)” cannot be used here. It cannot be done: this defence needs at least 4',
  );
  // The false person alone has three links, and c alone has one.
  expect(small.columns.at(-1).risks.degree.singledOut).toEqual([2]);
  const files = Array.from({ length: 60 }, () => publishable(small.columns.at(-1).release));
  const placeOfFalse = ({ names, edges }) =>
    names.findIndex((_, node) => edges.flat().filter((end) => end === node).length === 3);
  expect(new Set(files.map(placeOfFalse)).size).toBeGreaterThan(2);
  for (const { names, edges } of files) {
    expect(names).toEqual(['Alder', 'Birch', 'Cedar', 'Elm']);
    expect(edges.map(String)).toEqual(edges.map(String).sort());
  }
}, 60_000);

test('undecided people and trials are never shown as safe, and can be searched again', () => {
  const trials = { runs: 24, exact: { successes: 0, undecided: 0 }, tolerant: { successes: 3, undecided: 3 } };
  const [first] = kite.columns;
  const column = { ...first, risks: { ...first.risks, structure: { singledOut: [], undecided: [1, 2] } }, trials };
  const open = { ...kite, columns: [column] };
  expect(['structure', 'exact', 'tolerant'].map((row) => riskCell(column, row, 10).text)).toEqual([
    '0…2?',
    '0%…20%?',
    '10%…40%?',
  ]);
  expect(comparisonCsvRows(open)[4][2]).toBe('0…2?');
  expect(warnings(open).join()).toContain('not known to be safe');
  expect(riskPlot(open, 'structure').points.map(({ y, leastY }) => y < leastY)).toEqual([true]);
  const [again] = withMoreTime(open).columns;
  expect([again.risks.structure, again.trials, again.risks.degree]).toEqual([undefined, undefined, first.risks.degree]);
  expect(withMoreTime(kite)).toBeUndefined();
  const rare = { runs: 30, exact: { successes: 0.01, undecided: 0 } };
  expect(riskCell({ risks: {}, trials: rare }, 'exact', 10).text).toBe('<1%');
});

test('the files state the seed and the effort, and a title stays text', () => {
  const tex = writeComparisonTex(kite, '\\input{x} 50% & ℓ');
  expect(tex).toContain('\\textbackslash{}input\\{x\\} 50\\% \\& $\\ell$');
  for (const text of [tex, comparisonCsvRows(kite).join()]) expect(text).toContain('seed 4321 and effort 0.25');
});

test.each(RISK_ROWS)('no two labels overlap in the plot for %s', (row) => {
  const labels = riskPlot(kite, row).points.map(({ label }) => label);
  const overlaps = labels.flatMap((one, at) =>
    labels
      .slice(at + 1)
      .filter((other) => one.left < other.right && other.left < one.right && Math.abs(one.y - other.y) < 12),
  );
  expect([labels.length, overlaps]).toEqual([6, []]);
});
