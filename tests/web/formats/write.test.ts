// The values that tests/readers has seen the real programs accept.
import { expect, test } from 'vitest';
import { LIGHT } from '../../../web/drawing/palette';
import { drawScene, fitted } from '../../../web/drawing/shapes';
import { writeTikz } from '../../../web/drawing/tikz';
import { readNetwork } from '../../../web/formats/read';
import { writeNetwork } from '../../../web/formats/write';
import { spectrumRows } from '../../../web/formats/write/write-results';
import { csvForSpreadsheet } from '../../../web/formats/write/write-table';
import { drawingOf, NAMES, pathOf, spectrumOf } from './awkward';

test.each(['json', 'edges', 'csv', 'graphml', 'gml', 'dot'] as const)('awkward names read back from %s', (format) => {
  const network = pathOf([' padded ', ...NAMES]);
  expect(readNetwork(writeNetwork(network, format)).network).toEqual(network);
});

test('every k has rows of one length, and a heading for each column', () => {
  expect(
    csvForSpreadsheet(spectrumRows(pathOf(['a', 'b, c', 'd']), spectrumOf([0], [1, 2])), 'en')
      .slice(1)
      .split('\n'),
  ).toEqual([
    'problem,k,status,size,lower bound,attacker 1,attacker 2',
    'at-least,1,optimal,1,1,a,',
    'at-least,2,optimal,1,1,a,',
    'at-least,3,none,,,,',
    'exactly,1,optimal,1,1,a,',
    'exactly,2,optimal,2,2,"b, c",d',
    'exactly,3,unknown,,,,',
    '',
  ]);
});

test.each([
  ['Ines Nguyễn 李雷 7 a-b.c'.split(' '), 'Ines Nguyễn 李雷 7 a-b.c'],
  [['Bo Lind', 'Bo, Lind', 'Bo_Lind', 'Bo_Lind.2'], 'Bo_Lind.3 Bo_Lind.4 Bo_Lind Bo_Lind.2'],
  [['🌸', '🙂', '%top', 'a&b'], '_ _.2 _top a_b'],
])('the GraphML ids of %j are the tokens %s', (names, ids) => {
  const nodes = writeNetwork(pathOf(names), 'graphml').matchAll(/<node id="([^"]*)"/g);
  expect([...nodes].map(([, id]) => id)).toEqual(ids.split(' '));
});

test('no DOT id starts with a per cent sign', () => {
  expect(writeNetwork({ names: ['%top', '5%'], edges: [[0, 1]] }, 'dot')).toBe(
    'graph {\n  "&#37;top" [label="&#37;top"];\n  "5%";\n  "&#37;top" -- "5%";\n}\n',
  );
});

test('TikZ names each person, and keeps every look in a style', () => {
  const network = {
    names: ['a', 'b', 'c'],
    edges: [
      [0, 1],
      [1, 2],
    ],
  };
  const positions = [0, 1, 2].map((x) => ({ x, y: 0 }));
  const looks = [{ role: 'attacker' }, { role: 'exposed', colour: '#ffcc00' }, { role: 'plain', colour: '#00ccff' }];
  const scene = { network, positions, looks };
  const tex = writeTikz(drawScene(scene, fitted(scene, 300, 100, 20), [], LIGHT));
  const commands = tex.match(/^\\(node|draw).*/gm).map((line) => line.replace(/ at \([^v]*?\)/, ''));
  expect(commands).toEqual([
    '\\node[attacker] (v1) {};',
    '\\node[person, crowd colour 1] (v2) {};',
    '\\node[singled out ring] at (v2) {};',
    '\\node[person, crowd colour 2] (v3) {};',
    '\\draw[link] (v1) -- (v2);',
    '\\draw[link] (v2) -- (v3);',
  ]);
  expect(tex).toContain('crowd colour 2/.style={fill=c00CCFF}');
});

test('TikZ needs only what a small TeX installation has', () => {
  const tex = writeTikz(drawingOf(['Ines']));
  expect(tex).toContain('\\documentclass{article}');
  expect(tex.match(/^.*lmodern.*$/gm)).toEqual([expect.stringMatching(/^\\IfFileExists\{lmodern.sty\}/)]);
});

test.each([
  ['Nguyễn', String.raw`\standin{ễ}{1EC5}{\stacked{\~{}}{\stacked{\^{}}{e}}}`],
  ['Nguye\u0302\u0303n', '{Nguyễn};'],
  ['ự', String.raw`\standin{ự}{1EF1}{\d{\horn{u}}}`],
  ['ỉ', String.raw`{\i}}`],
  ['李', String.raw`\standin{李}{674E}{\missing{674E}}`],
  ['🌸', String.raw`\standin{🌸}{1F338}{\missing{1F338}}`],
  ['a--b,,c', '{a-{}-{}b,{},c};'],
])('TikZ for %s has %s', (name, tex) => {
  expect(writeTikz(drawingOf([name]))).toContain(tex);
});
