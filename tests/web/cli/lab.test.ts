import { expect, test } from 'vitest';
import { KARATE } from '../../../web/examples/real-networks';
import { edgeList } from '../cases';
import { antidim, json } from '../command';

const karate = edgeList(KARATE);
const WHEEL_AND_TAIL = 'h a\nh b\nh c\nh d\na b\nb c\nc d\nd a\nd e\ne f';
const counts = (risks) => risks.map(({ singledOut, undecided }) => [singledOut.length, undecided.length].join('+'));

test('risk names who each attacker singles out', () => {
  const { nodes, passive, active } = json('risk -', karate);
  expect([nodes, Object.keys(passive)]).toEqual([34, ['degree', 'neighbourDegrees', 'neighbourhood', 'structure']]);
  expect(counts([...Object.values(passive), ...active])).toEqual([
    '6+0',
    '23+0',
    '16+0',
    '23+0',
    '3+0',
    '25+0',
    '29+0',
  ]);
  expect(json('risk - -l 1', 'a b\nb c').passive.degree).toEqual({ singledOut: ['b'], undecided: [] });
  expect(antidim('risk - -l 2', karate).stdout).toMatch(/2 active attackers +25 +0\n$/);
});

test('risk leaves people undecided when there is no time', () => {
  expect(counts(json('risk - --time-limit 0', karate).active)).toEqual(['3+0', '3+31', '3+31']);
});

test('each released network resists its attacker', () => {
  const released = (options) => antidim(`defend - ${options} --to csv`, WHEEL_AND_TAIL).stdout;
  expect(json('solve - --problem anonymity -l 2', released('-l 2')).k).toBeGreaterThan(1);
  expect(json('risk -', released('--method degree -k 3')).passive.degree.singledOut).toEqual([]);
  expect(json('risk -', released('--method symmetry'))).toMatchObject({
    nodes: 8,
    passive: { structure: { singledOut: [] } },
  });
});

test('defend reports false people, removed edges and the cost', () => {
  expect(json('defend - --method symmetry', WHEEL_AND_TAIL)).toMatchObject({
    falsePeople: ['Ana'],
    removed: [],
    cost: { falsePeople: 1 },
  });
  const { added, removed, cost } = json('defend - --method noise --epsilon 1 --seed 3', karate);
  expect(removed.length).toBeGreaterThan(0);
  expect(cost.realShare).toBeCloseTo((78 - removed.length) / (78 - removed.length + added.length));
  expect(
    json('analyze -', antidim('defend - --method noise --epsilon 1 --seed 3 --to json', karate).stdout).edges,
  ).toBe(78 - removed.length + added.length);
});

test.for([
  ['defend - --method noise', /--epsilon is needed/],
  ['defend - --method noise --epsilon -1', /0 or more/],
  ['defend - --method degree -l 2', /has no option -l/],
  ['defend - --to csv --json', /not both/],
  ['risk - -l 0', /-l must be a whole number/],
])('%s is a wrong call', ([call, cause]) => {
  expect(antidim(call, karate)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});
