import { expect, test } from 'vitest';
import { answerRows } from '../../../web/explain/answer-rows';

const optimal = (size) => ({ status: 'optimal', size, lowerBound: size });
const spectrumOf = (exactly, atLeast = exactly.map(() => optimal(1))) => ({ atLeast, exactly });
const ranges = (...given) => answerRows(...given).map(({ from, to }) => (from < to ? `${from}-${to}` : from));

test('five equal rows fold, and four do not', () => {
  const spectrum = spectrumOf([1, 1, 1, 1, 2, 2, 2, 2, 2].map(optimal));
  expect(ranges(spectrum)).toEqual([1, 2, 3, 4, '5-9']);
  expect(ranges(spectrum, [7])).toHaveLength(9);
});

test('rows that differ in their proof, or in the other column, stay apart', () => {
  const equal = Array(6).fill(optimal(3));
  expect(ranges(spectrumOf(equal.with(5, { status: 'feasible', size: 3, lowerBound: 2 })))).toEqual(['1-5', 6]);
  expect(ranges(spectrumOf(equal, equal.with(0, optimal(1))))).toEqual([1, '2-6']);
});
