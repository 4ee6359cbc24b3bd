// What users have stored must open in every later release. The fixtures never change; a new version adds its own.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LESSONS } from '../../web/course/syllabus';
import { packText, unpackText } from '../../web/formats/packed/link';
import { readNetwork } from '../../web/formats/read';
import { InputError } from '../../web/model/errors';
import { readSaved, writeSaved } from '../../web/model/saved';

const packLink = (saved) => packText(writeSaved(saved), 'network');
const unpackLink = (packed) => readSaved(unpackText(packed));
const fixture = (name) => readFileSync(`tests/fixtures/released/${name}`, 'utf8').trim();
const [FILE, PACKED] = [fixture('version-1.antidim.json'), fixture('version-1.link.txt').replace('#doc=', '')];
const changed = (fields) => JSON.stringify({ ...JSON.parse(FILE), ...fields });

const LUNCH = {
  title: 'Lunch table',
  network: {
    names: ['Ines', 'Omar', 'Tova', 'Yuki 🌸'],
    edges: [
      [0, 1],
      [1, 2],
      [2, 3],
      [1, 3],
    ],
  },
  positions: [
    { x: 0, y: 0 },
    { x: 100, y: 0 },
    { x: 200, y: -60 },
    { x: 200, y: 60 },
  ],
  attackers: [2, 0],
  knowledge: 'adjacency',
  question: { problem: 'exactly', k: 3, l: 2 },
};

test('version 1 opens whole from a file and from a link', () => {
  expect(readNetwork(FILE).saved).toEqual({ doc: LUNCH });
  expect(unpackLink(PACKED)).toEqual({ doc: LUNCH });
  expect(readSaved(fixture('version-1-exercise.antidim.json')).exercise).toEqual({ kind: 'single-out', victim: 1 });
});

test('the lessons that links and stored progress name are still there', () => {
  const released = 'fingerprints crowds surprise guarantee at-least exactly single-out hardness proof attack defence';
  expect(LESSONS.map(({ id }) => id)).toEqual(expect.arrayContaining(released.split(' ')));
});

test.for([
  [{ version: 2 }, 'newer Antidim'],
  [{ links: [[0, 4]] }, 'A link’s end is out of range'],
  [
    {
      links: [
        [0, 1],
        [1, 0],
      ],
    },
    'a loop or a repeat',
  ],
  [{ nodes: ['a', 'a', 'b', 'c'] }, 'the same name'],
  [{ positions: [[0, 0]] }, 'one position for each node'],
  [{ attackers: [1, 1] }, 'listed twice'],
  [{ question: { problem: 'max', k: 0, l: 1 } }, '“question.k” is out of range'],
  [{ exercise: { kind: 'single-out', victim: 9 } }, 'The victim is out of range'],
])('%j is refused with its cause', ([fields, cause]) => {
  expect(() => readNetwork(changed(fields))).toThrow(cause);
});

test('any names survive a file and a link', () => {
  const names = fc.uniqueArray(fc.string({ unit: 'binary', minLength: 1 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(names, fc.string({ unit: 'binary' }), (chosen, title) => {
      const saved = { doc: { ...LUNCH, title, network: { ...LUNCH.network, names: chosen } } };
      expect(readSaved(writeSaved(saved))).toEqual(saved);
      expect(unpackLink(packLink(saved))).toEqual(saved);
    }),
    { seed: 1 },
  );
});

test('a link that is cut short or has a wrong character never opens as another network', () => {
  for (let at = 0; at < PACKED.length; at++) {
    expect(() => unpackLink(PACKED.slice(0, at))).toThrow(InputError);
    let opened = null;
    try {
      opened = unpackLink(PACKED.slice(0, at) + (PACKED[at] === 'A' ? 'B' : 'A') + PACKED.slice(at + 1));
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
    if (opened) expect(opened).toEqual({ doc: LUNCH });
  }
});
