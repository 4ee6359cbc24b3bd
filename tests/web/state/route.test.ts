import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatRoute, isSameScreen, parseRoute } from '../../../web/state/route';

test.for([
  ['', { name: 'explore' }],
  ['#tab=attack&view=defend', { name: 'attack', view: 'lab' }],
  ['#tab=attack&view=exposure', { name: 'attack', view: 'lab' }],
  [
    '#tab=attack&defence=noise&epsilon=0.5&row=active-2&k=1&seed=x',
    { name: 'attack', view: 'lab', defence: 'noise', epsilon: 0.5, row: 'active-2' },
  ],
  ['#tab=solve&view=nonsense', { name: 'solve', view: 'answers' }],
  ['#tab=solve&why=exactly,5,1', { name: 'solve', view: 'answers', why: { problem: 'exactly', k: 5, l: 1 } }],
  ['#tab=constructor', { name: 'explore' }],
  ['#lesson=passive&seed=monday', { name: 'lesson', id: 'passive', seed: 'monday' }],
  ['#shipped=class&slide=3', { name: 'play', from: 'shipped', id: 'class', place: 2 }],
  ['#homework=abc&slide=-4', { name: 'play', from: 'homework', id: 'abc' }],
  ['#kept=k1', { name: 'play', from: 'kept', id: 'k1' }],
  [
    '#example=karate&attackers=0,33&tab=solve',
    { name: 'link', fields: { example: 'karate', attackers: '0,33', tab: 'solve' } },
  ],
  ['#mark=1-2', { name: 'mark', id: '1-2' }],
])('%s opens %j', ([hash, screen]) => {
  expect(parseRoute(hash).screen).toEqual(screen);
});

test('any address gives a route, which its own address gives again', () => {
  const names =
    'tab view why lesson seed part slide deck homework shipped kept file edit mark doc present press of dialog embed defence k l epsilon row column';
  const values = fc.oneof(
    fc.constantFrom('solve', 'attack', 'noise', 'degree', '0.0000001', 'open', 'exactly,2,1', '1', '7', '-1', '0'),
    fc.string({ unit: 'grapheme' }),
  );
  fc.assert(
    fc.property(fc.dictionary(fc.constantFrom(...names.split(' ')), values), (fields) => {
      const route = parseRoute(`#${new URLSearchParams(fields)}`);
      expect(parseRoute(formatRoute(route))).toEqual(route);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('another slide is the same screen, and a dialog or a presentation is not', () => {
  const same = (first, second) => isSameScreen(parseRoute(first), parseRoute(second));
  expect([same('edit=a', 'edit=a&slide=3'), same('edit=a&present=1', 'edit=a&present=4&press=2')]).toEqual([
    true,
    true,
  ]);
  expect(
    ['edit=b', 'mark=a', 'edit=a&present=1', 'edit=a&dialog=print'].filter((other) => same('edit=a', other)),
  ).toEqual([]);
});
