import { describe, expect, test } from 'vitest';
import { detect } from '../../../web/formats/detect';
import { NetworkBuilder } from '../../../web/formats/network/network-builder';
import { parse } from '../../../web/formats/parse';
import { prepare } from '../../../web/formats/prepare';
import { readNetwork } from '../../../web/formats/read';
import { namedEdges, readTranslated, refusal } from './support';

/** The links and then the lone people, in a fixed order. */
function sorted(text, format?) {
  const { network } = readNetwork(text, format);
  const lone = network.names.filter((_, node) => !network.edges.flat().includes(node));
  const links = namedEdges(network).map((ends) => ends.toSorted().join('~'));
  return [...links.sort(), ...lone].join(' ');
}

const FRIENDS = 'Ann~Bob Ann~Cat Bob~Cat Cat~Dan';
const PAIRS = [
  ['Ann', 'Bob'],
  ['Ann', 'Cat'],
  ['Bob', 'Cat'],
  ['Cat', 'Dan'],
];
const eachPair = (write, between = '\n') =>
  PAIRS.map(([first, second], at) => write(first, second, at + 1)).join(between);
const allPairs = (yes, no) => `ego,alter,tie\n${eachPair((a, b) => `${a},${b},${yes}`)}\nAnn,Dan,${no}\nBob,Dan,${no}`;
const matrix = (yes, no, own) =>
  [
    ['', 'Ann', 'Bob', 'Cat', 'Dan'],
    ['Ann', own, yes, yes, no],
    ['Bob', yes, own, yes, no],
    ['Cat', yes, yes, own, yes],
    ['Dan', no, no, yes, own],
  ].map((cells) => cells.join('\t'));

const MARKERS = [
  () => '',
  () => '- ',
  () => '• ',
  () => '* ',
  (n) => `${n}. `,
  (n) => `${n}) `,
  (n) => `(${n})\t`,
  (n) => `${'abcd'[n - 1]}) `,
];
const LINKS = [
  ', ',
  ' - ',
  '-',
  ' – ',
  '—',
  ' -> ',
  ' <-> ',
  ' ↔ ',
  ': ',
  '，',
  '、',
  '، ',
  '——',
  '：',
  ' and ',
  ' & ',
  ' + ',
  ' / ',
  '\t',
];
const NAMES = [(name) => name, (name) => `**${name}**`, (name) => `\`${name}\``];

test('every mix of markers, links, emphasis, full stops and prose is read without a doubt', () => {
  for (const marker of MARKERS)
    for (const link of LINKS)
      for (const name of NAMES)
        for (const stop of ['', '.']) {
          const lines = eachPair((a, b, n) => `${marker(n)}${name(a)}${link}${name(b)}${stop}`);
          for (const text of [lines, `Sure! Here is a small network:\n\n${lines}\n\nLet me know if you need more.`])
            expect.soft([sorted(text), readTranslated(text).doubts], text).toEqual([FRIENDS, []]);
        }
});

describe('typed text is read without a doubt', () => {
  test.each([
    'Ann: Bob and Cat\nBob: Cat\nCat: Dan\nDan: nobody',
    'Ann: Bob & Cat\nBob: Ann, Cat\nCat: Ann, Bob, and Dan',
    'Ann: Bob y Cat\nBob: Cat\nCat: Dan\nDan: (none)',
    'N(Ann) = {Bob, Cat}\nN(Bob) = {Cat}\nN(Cat) = {Dan}',
    'Here\u00a0is\u00a0a\u00a0small\u00a0network:\nAnn: Bob, Cat\nBob: Cat\nCat: Dan',
    'Ann → Bob, Cat\nBob → Cat\nCat → Dan',
    'Ann: Bob, Cat; Bob: Cat; Cat: Dan',
    'Ann (Bob, Cat)\nBob (Cat)\nCat (Dan)',
    '- Ann\n  - Bob\n  - Cat\n- Bob\n  - Cat\n- Cat\n  - Dan',
    'Ann:\nBob\nCat\n\nBob:\nCat\n\nCat:\nDan',
    `Friendships:\n${eachPair((a, b) => `${a} - ${b}`)}`,
    `Personas: Ann, Bob, Cat, Dan\nAmistades: ${eachPair((a, b) => `(${a}, ${b})`, ', ')}`,
    `### People\nAnn\nBob\nCat\nDan\n\n### Links\n${eachPair((a, b) => `- ${a} – ${b}`)}`,
    `**Nodes:**\n- Ann\n- Bob\n- Cat\n- Dan\n\n**Edges:**\n${eachPair((a, b) => `- (${a}, ${b})`)}`,
    `G = (V, E), V = {Ann, Bob, Cat, Dan}, E = {${eachPair((a, b) => `{${a}, ${b}}`, ', ')}}`,
    `Here it is in Python:\n\`\`\`python\n[${eachPair((a, b) => `("${a}", "${b}")`, ', ')}]\n\`\`\`\nDo you want a picture?`,
    eachPair((a, b) => `${a}, ${b}`, '; '),
    eachPair((a, b) => `${a} ${b}`, ', '),
    eachPair((a, b) => `“${a}”, “${b}”`),
    eachPair((a, b, n) => `${a} - ${b}${n % 2 ? ' (same class)' : ''}`),
    `| Wer | Kennt |\n|:-|:-|\n${eachPair((a, b) => `| ${a} | ${b} |`)}`,
    `Osoba 1;Osoba 2\n${eachPair((a, b) => `${a};${b}`)}`,
    'Alumno;Amigos\nAnn;Bob, Cat\nBob;Cat\nCat;Dan',
    allPairs(1, 0),
    allPairs('ja', 'nein'),
    allPairs('x', ''),
    matrix('✓', '✗', '—').join('\n'),
    matrix('○', '', '／').join('\n'),
    matrix('oui', 'non', '').join('\n'),
    matrix(1, 0, 'me').join('\n'),
    matrix(1, 0, 0)
      .map((row, at) => `${row}\t${['Age', 20, 21, 20, 22][at]}`)
      .join('\n'),
  ])('%j', (text) => {
    const { doubts, format } = readTranslated(text);
    expect([sorted(text), doubts]).toEqual([FRIENDS, []]);
    expect(sorted(text, format)).toBe(FRIENDS);
  });

  test.each([
    ['AB, AC, BC, CD', 'A~B A~C B~C C~D'],
    ['V = {1, 2, 3, 4}\nE = {(1, 2), (2, 3)}', '1~2 2~3 4'],
    ['1. 1-2\n2. 2-3', '1~2 2~3'],
    ['Al Fox Jr., Bo\nBo, Al Fox Jr.\nBo, Cy', 'Al Fox Jr.~Bo Bo~Cy'],
    ['Paris (city),Lyon (city)\nLyon (city),Nice (city)', 'Lyon (city)~Nice (city) Lyon (city)~Paris (city)'],
    ['J. Lee, K. Roy\nK. Roy, M. Ali', 'J. Lee~K. Roy K. Roy~M. Ali'],
  ])('%j', (text, expected) => expect([sorted(text), readTranslated(text).doubts]).toEqual([expected, []]));
});

test.each([
  'Ann is friends with Bob and Cat. Bob knows Cat. Cat and Dan are friends.',
  'Ann, Bob and Cat all know each other. Cat only knows Dan.',
  'Ann conoce a Bob y a Cat\nBob ist mit Cat befreundet\nCat is friends w/ Dan',
  'Ann kennt Bob und Cat.\nBob kennt Cat.\nCat kennt Dan.',
  "Ann's friends are Bob and Cat\nBob's friend is Cat\nCat's friend is Dan",
])('the sentences %j are read, with a doubt', (text) => {
  expect([sorted(text), readTranslated(text).doubts]).toEqual([FRIENDS, [expect.stringMatching(/^In sentences/)]]);
});

test.each([
  ['Ann,Bob\nBob Lee,Cat\nCat,Ann', /“Bob” is part of “Bob Lee”/],
  ['张伟,李娜和王芳\n李娜,王芳\n王芳,张伟', /“李娜” is part of/],
  ['Ann,Bob\nbob,Cat\nCat,Ann', /“Bob” and “bob”/],
  ['John,Mary\nMary,Pete\nPete,John\nJonh,Lisa', /“John” and “Jonh”/],
  ['Ann,Bob\nBob,nobody', /“nobody” was read as a person/],
  ['Ann,Bob\nBob,she is my best friend', /looks like a sentence/],
  ['Ann,Bob\nBob,Cat?', /has marks/],
  ['Kuka,Kenet\nAnn,Bob\nBob,Cat', /first row/],
  ['Klassenliste\nAnn,Bob\nBob,Cat', /first row/],
  ['from,to,tie\nAnn,Bob,1\nBob,Cat,0\nCat,Dan,1', /Column 3 was ignored, but its “0”/],
  [allPairs('ndiyo', 'hapana'), /Column 3 was ignored/],
  ['from,to,also\nAnn,Bob,Cat\nBob,Cat,Dan', /Column 3 was ignored/],
  [matrix('ndiyo', 'hapana', '').join('\n'), /was read as “no link”/],
  [[...'abcde'].flatMap((a) => [...'abcde'].map((b) => `${a} ${b}`)).join('\n'), /linked to everybody/],
  ['Ann\nBob\nCat', /3 people have no links/],
  ['Ann Lee\nBob Ray\nCat Fox', /Nobody has more than one link/],
  ['# Nodes: 3 Edges: 5\n1\t2', /announces 5 links, but has only 1/],
  ['Ann: Bob, Cat\nBob: Cat\nCat: kukaan', /“kukaan” was read as a person/],
  ['Team: Ann, Bob\nBand: Bob, Cat', /may be a group/],
  ['People: Ann, Bob, Cat\nAnn: Bob\nBob: Cat', /may be a heading/],
  ['Ann knows Bob and Cat. Bob does not know Cat.', /does not understand “Bob does not know Cat”/],
  ['Ann,20\nBob,21\nCat,20', /Some names are numbers/],
  ['JosÃ©,Bob\nBob,Cat', /garbled/],
  ['graph { "JosÃ©" -- Bob -- Cat -- Dan -- Eve }', /garbled/],
  [Buffer.from('ceebff2cc8e2e0ed0ac8e2e0ed2cdfede0', 'hex'), /garbled/],
  ['Ann - Bob\nBob - Cat\nEve has no friends.', /“Eve has no friends.” was skipped/],
  [
    'T,Mail,Name,Who\n9:10:05,a@x.org,Sam,Bo\n9:11:05,b@x.org,Sam,Cy\n9:12:05,c@x.org,Bo,Cy\n9:13:05,d@x.org,Cy,Bo',
    /different e-mail/,
  ],
])('%j raises a doubt', (input, doubt) => expect(readTranslated(input).doubts.join(' ')).toMatch(doubt));

test('two respondents with one name and two addresses are two people', () => {
  const rows = ['a@x.org,Sam,Bo', 'b@x.org,Sam,Cy', 'c@x.org,Bo,Cy', 'd@x.org,Cy,Bo', 'a@x.org,Sam,Bo'];
  expect(sorted(['T,Mail,Name,Who', ...rows.map((row) => `9:10:05,${row}`)].join('\n'))).toBe(
    'Bo~Cy Bo~Sam Cy~Sam (2)',
  );
});

test('an error names the line of the input, although cleaning removed and split lines', () => {
  expect(refusal('Here is the list of links:\nNodes: a, b, c\nEdges:\na -> b\nb ->').line).toBe(5);
});

test('cleaning can be turned off', () => {
  expect(sorted('1. FC Köln,Mainz\nMainz,Ulm', 'verbatim')).toBe('1. FC Köln~Mainz Mainz~Ulm');
});

test('settings are plain data, and the parser follows them even where they are not the likeliest', () => {
  const input = prepare('x,a,b\ny,b,c', false);
  const { settings } = structuredClone(detect(input, undefined, {}).next().value);
  const builder = new NetworkBuilder();
  parse(
    input,
    { ...settings, titles: 1, layout: { ...settings.layout, roles: ['linked', 'ignore', 'person'] } },
    builder,
  );
  expect(namedEdges(builder.finish().network)).toEqual([['c', 'y']]);
});
